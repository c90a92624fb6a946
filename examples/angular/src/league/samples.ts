export const TEAMS = ['Sample Rovers', 'Example United', 'Mock Athletic'];

/** Each plays for the team in the same place. */
export const PLAYERS = ['Pat Placeholder', 'Sam Specimen', 'Dana Dummy'];
