// Runs in the report: it shows the case that the reader picks, and saves plots.
/* global document, vega, vegaLite, XMLSerializer */
const { config, specs } = JSON.parse(document.getElementById('plots').textContent);
const picker = document.getElementById('case');
const detail = document.getElementById('detail');
// The case that the page opens on has no template.
const cases = [...document.querySelectorAll('template')].map(({ content }) => [...content.childNodes]);
cases.splice(picker?.querySelector('[selected]').index ?? 0, 0, [...detail.childNodes]);

async function draw(plot) {
  const { spec } = vegaLite.compile(specs[plot.dataset.spec], { config });
  const view = new vega.View(vega.parse(spec), { renderer: 'none' });
  plot.innerHTML = await view.toSVG();
  view.finalize();
}

// The case takes the last one's place only when its plots are drawn, so the page does not jump.
async function showPicked() {
  const picked = picker.selectedIndex;
  const plots = cases[picked].flatMap((node) => [...(node.querySelectorAll?.('.plot:empty') ?? [])]);
  for (const plot of plots) await draw(plot);
  if (picker.selectedIndex !== picked) return;
  detail.replaceChildren(...cases[picked]);
  document.getElementById('case-name').textContent = picker.selectedOptions[0].textContent;
}

function step(by) {
  picker.selectedIndex = (picker.selectedIndex + by + picker.length) % picker.length;
  showPicked();
}

function save(button) {
  const svg = new XMLSerializer().serializeToString(button.closest('figure').querySelector('svg'));
  const link = document.createElement('a');
  link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  link.download = button.dataset.file;
  link.click();
}

picker?.addEventListener('change', showPicked);
document.addEventListener('click', ({ target }) => {
  if (target.dataset.step) step(Number(target.dataset.step));
  if (target.dataset.file) save(target);
});
document.documentElement.classList.add('scripted');
