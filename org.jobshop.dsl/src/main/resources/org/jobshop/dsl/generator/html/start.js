// Brings the page to life, and puts the reader back where they were.
function startCharts(place) {
  const data = document.getElementById("chart-data");
  if (!data) {
    return null;
  }
  const plan = readPlan(data.textContent);
  readLinks(plan);
  const view = new View(plan, [...document.querySelectorAll("[data-rows]")]);
  const controls = view.charts.map(chart => new Controls(view, chart));
  connectDays(view);
  view.goBackTo(place.charts || {});
  addEventListener("scroll", () => view.drawSoon());
  addEventListener("resize", () => view.changed());
  addEventListener("beforeprint", () => view.drawForPaper(true));
  addEventListener("afterprint", () => view.drawForPaper(false));
  // Eclipse's view says through these why a click led nowhere, and what came of a drag, which the next page repeats.
  const say = text => controls.forEach(each => each.say(text));
  window.jobshop = { say, pinned: text => say(view.news = pinNews = text) };
  view.news = place.pinNews || "";
  // A plan that is shown before its limits and risk hands the news on to the whole report.
  pinNews = new URLSearchParams(location.search).has("early") ? view.news : "";
  view.changed();
  return view;
}

// A hidden page has no layout, and so no place worth keeping.
function remember() {
  const place = {
    scroll: innerHeight > 1 && innerWidth > 1 ? scrollPlace() : firstPlace.scroll,
    folds: foldsPlace(),
    tables: { ...keptChoices, ...Object.fromEntries([...longTables].map(([name, table]) => [name, table.choices])) },
    charts: charts && charts.place(),
    pinNews,
  };
  memory.write(entry, place);
  memory.write(LAST, place);
}

// Gives the history's present entry a name if it has none, and returns the place that it had.
function arrive() {
  if (!history.state?.entry) {
    history.replaceState(newEntry(), "");
  }
  entry = history.state.entry;
  return memory.read(entry);
}

function goTo(place) {
  if (place?.scroll) {
    foldBackTo(place.folds);
    scrollBackTo(place.scroll);
  } else {
    reveal(location.hash);
  }
}

function follow(link) {
  remember();
  history.pushState(newEntry(), "", link.hash);
  arrive();
  if (link.dataset.pick) {
    charts.pick(charts.plan.lots[link.dataset.pick]);
    charts.showPicked();
  }
  reveal(link.hash);
}

let entry = "", charts = null, pinNews = "";
// An address that names a section outranks the report's last place, but not the place that its own entry had.
const firstPlace = arrive() || !location.hash && memory.read(LAST) || {};
Object.assign(keptChoices, firstPlace.tables);
startTables(document);
showPage();
try {
  charts = startCharts(firstPlace);
} catch (failure) {
  // The still charts take over.
  document.documentElement.classList.add("still");
  unpack(document, "figure > noscript");
  reportError(failure);
}
goTo(firstPlace);
// The browser may still jump to the address's section until then.
addEventListener("load", () => goTo(firstPlace));
charts?.draw();

addEventListener("pagehide", remember);
addEventListener("popstate", () => {
  remember();
  goTo(arrive());
});
document.addEventListener("click", event => {
  const link = event.target.closest("a[href^='#']");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    follow(link);
  }
});
