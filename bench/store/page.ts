// Runs in the browser. src/lib.rs describes the workload, which Redux Toolkit follows here.

import { configureStore, createSlice } from "@reduxjs/toolkit";

interface Contender {
  dispatch(times: number): void;
  updates(): number;
  free(): void;
}

type Create = (name: string, selectors: number, items: number, onChanged: boolean) => Contender;

const SAMPLE_MS = 60;

/** Each listener does what React Redux's `useSelector` does before it would render. */
function reduxToolkit(selectors: number, items: number, onChanged: boolean): Contender {
  const part = (): { counters: number[]; items: { id: number; name: string }[] } => ({
    counters: [0, 0],
    items: Array.from({ length: items }, (_, id) => ({ id, name: `item ${id}` })),
  });
  const hot = createSlice({
    name: "hot",
    initialState: part(),
    reducers: { bump: (state) => void (state.counters[0] = (state.counters[0] ?? 0) + 1) },
  });
  const cold = createSlice({ name: "cold", initialState: part(), reducers: {} });
  const store = configureStore({ reducer: { hot: hot.reducer, cold: cold.reducer } });
  type State = ReturnType<typeof store.getState>;
  let updates = 0;
  const watch = (selector: (state: State) => unknown): void => {
    let last = selector(store.getState());
    store.subscribe(() => {
      const value = selector(store.getState());
      if (!Object.is(value, last)) [last, updates] = [value, updates + 1];
    });
  };
  watch((state) => state.hot.counters[0]);
  for (let count = 0; count < selectors; count++)
    watch(onChanged ? (state): unknown => state.hot.counters[1] : (state): unknown => state.cold.counters[1]);
  return {
    dispatch: (times) => {
      for (let count = 0; count < times; count++) store.dispatch(hot.actions.bump());
    },
    updates: () => updates,
    free: () => undefined,
  };
}

const glue = "/store_bench.js";
const rust = (await import(glue)) as { default: () => Promise<void>; create: Create };
await rust.default();

function timeDispatch(name: string, selectors: number, items: number, onChanged: boolean): number {
  const store =
    name === "Redux Toolkit"
      ? reduxToolkit(selectors, items, onChanged)
      : rust.create(name, selectors, items, onChanged);
  // The batches double until one is long enough to time. The earlier ones are the warm-up.
  for (let times = 1; ; times *= 2) {
    const updates = store.updates();
    const start = performance.now();
    store.dispatch(times);
    const elapsed = performance.now() - start;
    // reactive_stores tells an immediate effect twice: for its field, and for that field's children.
    const expected = name === "reactive_stores" ? 2 * times : times;
    if (store.updates() - updates !== expected) throw new Error(`${name} did not update exactly one reader`);
    if (elapsed >= SAMPLE_MS) {
      store.free();
      return (elapsed * 1000) / times;
    }
  }
}

Object.assign(window, { timeDispatch });
