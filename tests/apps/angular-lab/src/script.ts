export const script = 'plain script';
