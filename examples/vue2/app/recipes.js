/** Sample data: the times are made up. */
const DISHES = { Soup: '#b4431a', Salad: '#3f7d20', Bread: '#96600b', Curry: '#a3243b', Tart: '#7a3fb0' };

export const RECIPES = [1, 2, 3, 4, 5, 6].flatMap((number) =>
  Object.entries(DISHES).map(([dish, color]) => ({
    name: `${dish} no. ${number}`,
    color,
    minutes: 5 * (dish.length + number),
  })),
);
