export const script = 'web script';
