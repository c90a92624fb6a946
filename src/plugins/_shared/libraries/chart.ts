/** Fetches Chart.js when it is first needed. */
export type { Chart, ChartConfiguration } from 'chart.js';

export async function loadChart(): Promise<typeof import('chart.js').Chart> {
  return (await import('chart.js/auto')).Chart;
}
