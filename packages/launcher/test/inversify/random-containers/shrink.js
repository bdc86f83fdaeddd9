import { inspect } from 'node:util';

/** Throws for the first plan of which `faultOf` has something to say, after leaving out all that the fault does not need. */
export async function expectNoFault(plans, faultOf) {
  for (const [index, plan] of plans.entries()) {
    if (!(await faultOf(plan))) continue;
    const small = await shrink(plan, faultOf);
    const shown = inspect(small, { depth: null, breakLength: 130, compact: 6 });
    throw new Error(
      `Plan ${index + 1} of ${plans.length} comes down to\n${shown}\n${await faultOf(small)}\n`,
    );
  }
}

async function shrink(plan, faultOf) {
  for (let before; before !== plan;) {
    before = plan;
    for (let index = 0, paths = pathsIn(plan); index < paths.length;) {
      const smaller = without(plan, paths[index]);
      if (await faultOf(smaller)) paths = pathsIn((plan = smaller));
      else index++;
    }
  }
  return plan;
}

function pathsIn(value) {
  if (typeof value !== 'object') return [];
  return Object.keys(value)
    .filter(key => key !== 'id')
    .flatMap(key => [[key], ...pathsIn(value[key]).map(path => [key, ...path])]);
}

function without(value, [first, ...rest]) {
  const entries = Object.entries(value).flatMap(([key, item]) => {
    if (key !== first) return [[key, item]];
    return rest.length > 0 ? [[key, without(item, rest)]] : [];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
