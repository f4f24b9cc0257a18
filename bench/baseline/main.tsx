import { createRoot } from "react-dom/client";
import { Provider } from "react-redux";
import { BrowserRouter, Route, Routes } from "react-router";

import { HeroesPage } from "./HeroesPage.tsx";
import { fetchHeroes, store } from "./store.ts";

// Before the first render, which would only delay it.
void store.dispatch(fetchHeroes());

createRoot(document.body.appendChild(document.createElement("div"))).render(
  <Provider store={store}>
    <BrowserRouter>
      <Routes>
        <Route path="/heroes" element={<HeroesPage />} />
      </Routes>
    </BrowserRouter>
  </Provider>,
);
