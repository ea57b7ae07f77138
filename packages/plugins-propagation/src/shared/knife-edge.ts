import type { Column } from '@guardband/core/plugin';

/** J(ν) of ITU-R P.526, the loss over one knife edge. It holds for ν above −0.78. */
export function knifeEdgeDb(nu: number): number {
  return 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1);
}

/** The column form of {@link knifeEdgeDb}. */
export function knifeEdgeColumn(nu: Column): Column {
  const shifted = nu.minus(0.1);
  return shifted.squared().plus(1).sqrt().plus(shifted).log10().times(20).plus(6.9);
}
