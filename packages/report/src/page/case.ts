import type { CaseResult, SystemResult, VictimResult } from '@guardband/core';
import { counted } from '@guardband/core/internal';
import type { CaseFigures, Figures } from '../figures/figures.js';
import { own } from '../lists.js';
import { estimatesTable, interferersTable, metricsTable, probabilityTable, signalsTable } from './case-tables.js';
import type { Panel } from './gallery.js';
import { aside, markup, notice, type Content, type Markup } from './markup.js';
import { emissionPanel, mapPanels, patternPanel, sharePanels } from './scene-panels.js';
import { signalPanels } from './signal-panels.js';
import { INTERVALS_NOTE } from './words.js';

/** What a case is shown with. A result may come without figures. */
export interface CaseView {
  readonly figures?: Figures;
  readonly places?: CaseFigures;
  show(panels: readonly Panel[]): Content | Promise<Content>;
}

async function part(title: string, panels: readonly Panel[], view: CaseView): Promise<Content> {
  return panels.length > 0 && markup`<h4>${title}</h4>${await view.show(panels)}`;
}

/** Only a victim with many receivers can have more that are eligible than there are events. */
function eligibleWords({ events, eligible }: VictimResult): string {
  const receivers = eligible > events ? ', counting each receiver in each event' : '';
  return `${counted(events, 'event')}; ${eligible.toLocaleString('en-GB')} eligible${receivers}.`;
}

async function victimPart(name: string, result: VictimResult, view: CaseView): Promise<Markup> {
  const { figures } = view;
  const places = own(view.places?.victims, name);
  const { signals = {}, maps = [], patterns = [], emissions = [], missing = [] } = places ?? {};
  const { criteria, worstEvent } = result;
  const distributions = figures
    ? signalPanels({ system: name, statistics: result.signals, places: signals, criteria }, figures)
    : [];
  const radios = [
    ...patterns.map((place) => patternPanel(figures!.patterns[place]!)),
    ...emissions.map((place) => emissionPanel(figures!.emissions[place]!, name)),
  ];
  const samples = mapPanels(
    maps.map((place) => figures!.maps[place]!),
    worstEvent,
  );
  return markup`<h3>Victim: ${name}</h3>${probabilityTable(result)}${estimatesTable(result)}
${aside(`${eligibleWords(result)} ${INTERVALS_NOTE}`)}
<h4>Distributions</h4>${await view.show(distributions)}${signalsTable(result)}
<h4>Interferers</h4>${interferersTable(result)}${await view.show(sharePanels(name, result))}${metricsTable(result)}
${await part('Sample events', samples, view)}
${await part('Antennas and emissions', radios, view)}
${missing.map(notice)}`;
}

async function systemPart(name: string, result: SystemResult, view: CaseView): Promise<Markup> {
  const places = own(view.places?.systems, name) ?? {};
  const panels = view.figures ? signalPanels({ system: name, statistics: result.signals, places }, view.figures) : [];
  return markup`<h3>Interfering system: ${name}</h3>${estimatesTable(result)}${await view.show(panels)}${signalsTable(result)}`;
}

/** All that the report says of one case. */
export async function caseDetail({ victims, systems = {} }: CaseResult, view: CaseView): Promise<Markup> {
  const parts: Markup[] = [];
  for (const [name, result] of Object.entries(victims)) parts.push(await victimPart(name, result, view));
  for (const [name, result] of Object.entries(systems)) parts.push(await systemPart(name, result, view));
  return markup`${parts}`;
}
