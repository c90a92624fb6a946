export default { urls: { pages: { Trail: ['name'] } } };
