document.documentElement.classList.add("scripted");
// The editor's view asks for this when its theme is dark.
document.documentElement.classList.toggle("dark", new URLSearchParams(location.search).get("theme") === "dark");
