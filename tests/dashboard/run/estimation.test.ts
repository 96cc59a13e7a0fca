import { beforeEach, expect, test, vi } from 'vitest';
import { cancel, estimate } from '../../../src/dashboard/run/estimation.ts';
import { useDashboard } from '../../../src/dashboard/store.ts';
import { problem } from '../../../src/messages/problems.ts';

/** Stands in for the workers, and answers only when a test says so. */
const { FakeSession, sessions } = vi.hoisted(() => {
  const sessions: FakeSession[] = [];
  class FakeSession {
    closed = false;
    replies: (() => void)[] = [];
    die: (cause: string) => void;
    finish!: (problems: unknown[]) => void;
    report!: (event: object) => void;
    coordinator = { show: (query: object) => new Promise((resolve) => this.replies.push(() => resolve(query))) };
    constructor(onDeath: (cause: string) => void) {
      this.die = onDeath;
      sessions.push(this);
    }
    run(_study: unknown, _settings: unknown, report: (event: object) => void) {
      this.report = report;
      return new Promise((resolve) => (this.finish = resolve));
    }
    close() {
      this.closed = true;
    }
  }
  return { FakeSession, sessions };
});
vi.mock('../../../src/dashboard/run/session.ts', () => ({ Session: FakeSession }));

const state = useDashboard.getState;
const settle = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => {
  cancel();
  useDashboard.setState({ sex: 'all' });
  sessions.length = 0;
  void estimate();
});

test('a late reply does not replace the answer to a later question', async () => {
  state().setSex('female');
  state().setSex('male');
  for (const reply of sessions[0].replies.toReversed()) reply();
  await settle();
  expect(state().estimates?.sex).toBe('male');
});

test('nothing from a replaced fit is shown', async () => {
  sessions[0].report({ kind: 'preview' });
  void estimate();
  sessions[0].replies[0]();
  sessions[0].finish([]);
  sessions[0].die('late');
  await settle();
  expect(sessions.map(({ closed }) => closed)).toEqual([true, false]);
  expect(state()).toMatchObject({ estimates: null, run: { status: 'running' } });
});

test('a fit counts as finished only once its final estimates are in', async () => {
  sessions[0].report({ kind: 'preview' });
  sessions[0].finish([]);
  await settle();
  sessions[0].replies[0]();
  await settle();
  expect(state().run.status).toBe('running');
  sessions[0].replies[1]();
  await settle();
  expect(state().run.status).toBe('finished');
});

test('a refused study shows why, and ends the workers', async () => {
  const problems = [problem('error', 'analysis.tooFewBands')];
  sessions[0].finish(problems);
  await settle();
  expect(state().run).toEqual({ status: 'failed', problems });
  expect(sessions[0].closed).toBe(true);
});
