/** Sample data: none of these trails exists. */
export interface Trail {
  name: string;
  km: number;
  color: string;
}

const PLACES = ['Ridge', 'Lake', 'Forest', 'Canyon', 'Meadow'];
const COLORS = ['#0d7a53', '#1d6fb8', '#4d7c0f', '#b4531a', '#8a3ee0'];

export const TRAILS: Trail[] = Array.from({ length: 30 }, (_, index) => ({
  name: `${PLACES[index % 5]} trail ${index + 1}`,
  km: 3 + ((index * 7) % 12),
  color: COLORS[index % 5],
}));
