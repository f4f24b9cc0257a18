/** Marks each picture as loaded or failed. Two listeners serve every row, prerendered ones too. */
export function revealLoadedPictures(): void {
  for (const outcome of ["load", "error"]) {
    const mark = ({ target }: Event): void => {
      if (target instanceof HTMLImageElement) target.closest(".picture")?.setAttribute("data-outcome", outcome);
    };
    document.addEventListener(outcome, mark, true);
  }
}
