/** Fetches Chart.js when it is first needed. */
export type { Chart, ChartConfiguration } from 'chart.js';

export async function loadChart(): Promise<typeof import('chart.js').Chart> {
  const { Chart, registerables } = await import('chart.js');
  Chart.register(...registerables);
  return Chart;
}
