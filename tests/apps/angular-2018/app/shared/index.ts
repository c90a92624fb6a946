// The guard comes first, and imports the account from here.
// eslint-disable-next-line import/no-cycle -- as apps have them
export * from './signed-in';
export * from './account';
