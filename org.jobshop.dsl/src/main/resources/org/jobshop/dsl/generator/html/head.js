// Until start.js has run, a browser would lay a long page out again and again, and show it at the wrong place.
document.documentElement.classList.add("scripted", "loading");
const showPage = () => document.documentElement.classList.remove("loading");
document.addEventListener("DOMContentLoaded", showPage);
// The editor's view gives its theme.
document.documentElement.classList.toggle("dark", new URLSearchParams(location.search).get("editor") === "dark");
