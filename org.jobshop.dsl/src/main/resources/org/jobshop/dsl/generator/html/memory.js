// Keeps the reader's place while the tab lives: one for each entry of its history, and the last one of each report.
const LAST = "last";

const memory = {
  // A browser may refuse storage. The page then starts at its top.
  read(entry) {
    try {
      return JSON.parse(sessionStorage.getItem(`jobshop:${location.pathname}:${entry}`));
    } catch (refused) {
      return null;
    }
  },

  write(entry, place) {
    try {
      sessionStorage.setItem(`jobshop:${location.pathname}:${entry}`, JSON.stringify(place));
      history.scrollRestoration = "manual";
    } catch (refused) {
      history.scrollRestoration = "auto";
    }
  },
};

const newEntry = () => ({ entry: Date.now() + "-" + Math.random() });
const topOf = element => element.getBoundingClientRect().top;

// Measured from the last named block above the middle of the window, since a save may add or remove lines before it.
function scrollPlace() {
  const blocks = scrollY > 0 ? [...document.querySelectorAll("main :is(section, figure, details)[id]")] : [];
  const block = blocks.filter(each => each.offsetHeight > 0 && !each.parentNode.closest("details:not([open])") && topOf(each) <= innerHeight / 2).pop();
  return block ? { y: scrollY, id: block.id, into: -topOf(block) } : { y: scrollY };
}

function scrollBackTo({ y, id, into }) {
  const block = id && document.getElementById(id);
  scrollTo(0, block ? scrollY + topOf(block) + into : y);
}

// Unfolds what a link leads to, and lets the keyboard go on from there.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target) {
    const isFold = target.matches("details");
    if (isFold) {
      unfold(target);
    }
    target.scrollIntoView();
    (isFold ? target.firstElementChild : Object.assign(target, { tabIndex: -1 })).focus({ preventScroll: true });
  }
}

// The folds that the reader has changed, by their ids.
const openAtFirst = new Set([...document.querySelectorAll("details[id][open]")].map(fold => fold.id));
const foldsPlace = () => [...document.querySelectorAll("details[id]")].filter(fold => fold.open !== openAtFirst.has(fold.id)).map(fold => [fold.id, fold.open]);

function foldBackTo(folds = []) {
  const changed = new Map(folds);
  for (const fold of document.querySelectorAll("details[id]")) {
    if (changed.get(fold.id) ?? openAtFirst.has(fold.id)) {
      unfold(fold);
    } else {
      fold.open = false;
    }
  }
}
