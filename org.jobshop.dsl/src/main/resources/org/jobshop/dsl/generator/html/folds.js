// Reading all of a long page would take most of its loading, so what is folded waits in noscript elements.
const onUnfold = [];

function unpack(root, selector) {
  root.querySelectorAll(selector).forEach(part => part.outerHTML = part.textContent);
}

function unfold(fold) {
  fold.open = true;
  if (fold.querySelector(":scope > noscript")) {
    unpack(fold, ":scope > noscript");
    onUnfold.forEach(listener => listener(fold));
  }
}

document.addEventListener("toggle", event => event.target.open && unfold(event.target), true);

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
