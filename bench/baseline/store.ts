import { type PayloadAction, configureStore, createAsyncThunk, createSelector, createSlice } from "@reduxjs/toolkit";
import { useDispatch, useSelector } from "react-redux";

import { type Hero, rowsIn, searchKey, sorted } from "./heroes.ts";

export const fetchHeroes = createAsyncThunk("heroes/fetch", async (): Promise<Hero[]> => {
  const api = document.querySelector<HTMLMetaElement>("meta[name=api]")?.content;
  const response = await fetch(`${api}/heroStats`);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return (await response.json()) as Hero[];
});

const heroes = createSlice({
  name: "heroes",
  initialState: { list: [] as Hero[], isLoading: true, error: undefined as string | undefined },
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(fetchHeroes.pending, (state) => ({ ...state, isLoading: true, error: undefined }))
      // Frozen here, so that Immer does not walk the whole reply.
      .addCase(fetchHeroes.fulfilled, (_, { payload }) => ({
        list: Object.freeze(payload) as Hero[],
        isLoading: false,
        error: undefined,
      }))
      .addCase(fetchHeroes.rejected, (state, { error }) => ({ ...state, isLoading: false, error: error.message })),
});

export const compare = createSlice({
  name: "compare",
  initialState: [] as number[],
  reducers: {
    toggle: (ids, { payload }: PayloadAction<number>) =>
      ids.includes(payload) ? ids.filter((id) => id !== payload) : [...ids, payload].slice(0, 5),
  },
});

export const store = configureStore({ reducer: { heroes: heroes.reducer, compare: compare.reducer } });

type State = ReturnType<typeof store.getState>;
export const useAppSelector = useSelector.withTypes<State>();
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>();

const selectList = (state: State): Hero[] => state.heroes.list;
export const selectRows = createSelector([selectList, (_: State, scope: string) => scope], (list, scope) =>
  sorted(rowsIn(list, scope), "name"),
);
export const selectSearchKeys = createSelector(
  [selectList],
  (list) => new Map(list.map((hero) => [hero, searchKey(hero)])),
);
