// A button prints some work lists alone. The choice lasts for that one print.
let restorePage = () => {};

function printLists(ids) {
  const lists = ids.map(id => document.getElementById(id)), folded = lists.filter(list => !list.open);
  const mark = chosen => [document.documentElement, ...lists].forEach(each => each.classList.toggle("alone", chosen));
  lists.forEach(unfold);
  mark(true);
  restorePage = () => {
    restorePage = () => {};
    mark(false);
    folded.forEach(list => list.open = false);
  };
  print();
}

document.addEventListener("click", event => {
  const button = event.target.closest("[data-print]");
  if (button) {
    printLists(button.dataset.print.split(" "));
  }
});
// WebKit says nothing when its dialog is cancelled.
["afterprint", "pointerdown", "keydown"].forEach(type => addEventListener(type, () => restorePage(), true));
