// Lists the pages that have all the words: first those with one in the title, then by how often they occur.
const query = new URLSearchParams(location.search).get("q") || "";
const words = query.toLowerCase().split(/\s+/).filter(word => word);
const list = document.getElementById("found");
const field = document.querySelector("input");
const found = [];

for (const page of words.length ? list.children : []) {
  const text = page.lastChild.textContent, lower = text.toLowerCase(), title = page.firstChild.textContent.toLowerCase();
  if (words.every(word => lower.includes(word))) {
    const at = lower.indexOf(words[0]);
    page.lastChild.textContent = "… " + text.slice(Math.max(0, at - 60), at + 140).replace(/^\S*\s|\s\S*$/g, "") + " …";
    page.hidden = false;
    found.push({ page, rank: words.reduce((sum, word) => sum + lower.split(word).length + (title.includes(word) ? 1000 : 0), 0) });
  }
}
list.append(...found.sort((one, other) => other.rank - one.rank).map(each => each.page));
document.querySelector("[role=status]").textContent =
  words.length ? `Pages with “${query}”: ${found.length}` : "Type some words above, and press Enter.";
field.value = query;
field.focus();
