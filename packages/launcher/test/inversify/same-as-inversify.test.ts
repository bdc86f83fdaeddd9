// Holds mainwire to Inversify itself. RANDOM_RUNS sets the number of containers for each test, and RANDOM_SEED picks others.
import { launch, lazy, open, wire } from 'mainwire';
import { checkEntry, runEntry } from 'mainwire/testing';
import { casesOf } from '../../../../test/helpers/thorough.js';
import { droppedBy } from '../capture.js';
import { loadVersions } from '../versions.js';
import { perform, settle } from './random-containers/operations.js';
import { IDS, randomPlans } from './random-containers/plans.js';
import { Program } from './random-containers/program.js';
import { firstDifference } from './random-containers/recorder.js';
import { expectNoFault } from './random-containers/shrink.js';

const VERSIONS = await loadVersions();
const SEED = Number(process.env.RANDOM_SEED ?? 20261220);
const RUNS = Number(process.env.RANDOM_RUNS ?? casesOf(60));

/** A release may fail, as a random hook does. That comes after the record has ended. */
async function whileOpen(program, work, options) {
  const { close } = await open(program.containers.launched, { main: 'main' }, options);
  await program.asMain(work);
  await close().catch(() => undefined);
}

/** Each builds `main`, and then calls `work`. */
const plainly = (program, work) => program.containers.launched.getAsync('main').then(work);
const WAYS = {
  'a watched container': { start: whileOpen, isCopy: false },
  'the copy that runEntry makes': {
    async start(program, work, options) {
      program.classes.main.prototype.main = work;
      await runEntry(launch(program.containers.launched, 'main', options));
    },
    isCopy: true,
  },
  'the copy that open makes for overrides': {
    start: (program, work, options) =>
      whileOpen(program, work, { ...options, overrides: wire().value('replaced', 'fake') }),
    isCopy: true,
  },
};

/** All that is seen from the start until the last operation has ended. */
async function recordOf(inversify, plan, start) {
  const program = new Program(inversify, plan);
  await perform(program, plan.beforeLaunch);
  let record;
  const work = async () => {
    // How soon `main` follows the start is not Inversify's doing.
    await settle();
    await perform(program, plan.operations);
    record = [...program.recorder.entries];
  };
  const error = await start(program, work, { releaseParents: plan.releaseParents ?? false }).catch(it => it);
  return { record, error };
}

async function differenceFromPlain(inversify, { start, isCopy }, given) {
  // A copy begins with nothing built, whatever its original has been asked.
  const whole = isCopy ? { ...given, beforeLaunch: [] } : given;
  // Many a random `main` cannot be built. Then the operations follow one that needs nothing.
  for (const plan of [whole, { ...whole, main: {} }]) {
    const plain = await recordOf(inversify, plan, plainly);
    if (!plain.record) continue;
    const { record, error } = await recordOf(inversify, plan, start);
    return record ? firstDifference(plain.record, record) : `It did not start: ${error}`;
  }
  return undefined;
}

/** Leaves out what the manual names as the limits of a check. */
function declaredPartOf(plan, { version, major }) {
  // The `toService` of 6.0 fails for a service that turns out to be async.
  const isAsync = (key, value) => key === 'isAsync' || value === 'async' || value === 'promise';
  return JSON.parse(
    JSON.stringify(plan, function (key, value) {
      if (key === 'lookups' || key === 'fails' || (version === '6.0' && isAsync(key, value)))
        return undefined;
      // For a lazy id, the `@multiInject` of version 6 builds none of the services, and injects arrays in their place.
      return major === 6 && value === 'lazy' && this.isMultiple ? undefined : value;
    }),
  );
}

/** Whether Inversify builds the service, or else what it throws. */
async function failureOf(program, id) {
  const { launched } = program.containers;
  // In a cycle, the `toService` of 6.2 asks twice at each level of a full stack, and so would never end.
  let lookups = 0;
  launched.applyMiddleware?.(next => args => {
    if (++lookups > 200) throw new Error('The lookups do not end.');
    return next(args) ?? 'nothing';
  });
  program.recorder.request = program.recorder.constraints = program.recorder.context = () => undefined;
  try {
    await launched.getAsync(program.idOf(id));
    return undefined;
  } catch (error) {
    return String(error).slice(0, 300);
  }
}

async function disagreementOfCheck(inversify, plan) {
  const checked = new Program(inversify, plan);
  for (const id of [...IDS, 'main']) {
    const failure = await failureOf(new Program(inversify, plan), id);
    const [problem] = await checkEntry(launch(checked.containers.launched, checked.idOf(id)));
    if (!failure !== !problem)
      return `For "${id}":\n  Inversify: ${failure ?? 'builds it'}\n  the check: ${problem?.message ?? 'passes'}`;
    if (failure) continue;
    // A start looks ahead at what is lazy, and builds none of it.
    const refusal = await open(checked.containers.launched, { it: lazy(checked.idOf(id)) }).then(
      ({ close }) => close(),
      String,
    );
    if (refusal) return `Inversify builds "${id}", but a run says: ${refusal}`;
  }
  return undefined;
}

describe('random containers', function () {
  if (process.env.RANDOM_RUNS) this.timeout(0);
  let plans, plansWithCycles;
  before(() => {
    plans = randomPlans(SEED, RUNS);
    plansWithCycles = randomPlans(SEED + 1, RUNS, { hasCycles: true });
  });

  for (const inversify of VERSIONS) {
    describe(`on Inversify ${inversify.version}`, () => {
      for (const [name, way] of Object.entries(WAYS)) {
        it(`do in ${name} all that they do in a plain one`, () =>
          droppedBy(() => expectNoFault(plans, plan => differenceFromPlain(inversify, way, plan))));
      }

      it('fail the check exactly when Inversify cannot build the service', () => {
        const declared = plansWithCycles.map(plan => declaredPartOf(plan, inversify));
        return droppedBy(() => expectNoFault(declared, plan => disagreementOfCheck(inversify, plan)));
      });
    });
  }
});
