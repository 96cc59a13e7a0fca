import { afterEach, expect, test, vi } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { Heap } from '../../src/kernels/heap.ts';
import { sampledModels } from '../../src/models/models.ts';
import { createRandom } from '../../src/sampler/random.ts';
import { town } from '../town.ts';

/** Runs the work with WebAssembly, checking that it was used, and then without. */
async function bothWays(work) {
  const instances = vi.spyOn(WebAssembly.Instance.prototype, 'exports', 'get');
  const compiled = await work();
  expect(instances).toHaveBeenCalled();
  vi.stubGlobal('WebAssembly', undefined);
  return [compiled, await work()];
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each(sampledModels)('%s gives the same draws, to the last bit, with and without WebAssembly', async (model) => {
  const study = town({ side: 3, sexes: ['female', 'male'] });
  const [compiled, plain] = await bothWays(async () => (await analyse(study, { model, maxDraws: 40 })).fit);
  expect(compiled).toEqual(plain);
});

test('the two Poisson kernels agree with three factors, and beyond the limit on effects', async () => {
  const [compiled, plain] = await bothWays(() => {
    const heap = new Heap(1000);
    const random = createRandom(1);
    const at = heap.store(Array.from({ length: 1000 }, () => 4 * random.normal()));
    const total = heap.kernels.poisson(3, 7, 10, at, at + 300, 100, at + 400, at + 420, at + 440);
    return [total, ...heap.view(at, 1000)];
  });
  expect(compiled).toEqual(plain);
});

test('the fast exponential holds 10 digits', () => {
  const effects = Array.from({ length: 5001 }, (_, k) => 16 * Math.sin(k));
  const heap = new Heap(5002);
  const at = heap.store(effects);
  heap.kernels.ratesFromEffects(effects.length, at, 1, 1, at, 1);
  expect(Math.max(...effects.map((effect, k) => Math.abs(heap.numbers[at + k] / Math.exp(effect) - 1)))).toBeLessThan(
    1e-10,
  );
});

test('the two life-table kernels agree', async () => {
  const [compiled, plain] = await bothWays(() => {
    const heap = new Heap(6);
    const at = heap.store([5, 6, 7, 0.001, 0.3, 0.9]);
    heap.kernels.expectancyOneBandBack(3, at, at + 3, 5, 2.5);
    return [...heap.view(at, 3)];
  });
  expect(compiled).toEqual(plain);
});
