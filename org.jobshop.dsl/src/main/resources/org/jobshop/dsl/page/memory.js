// Keeps the reader's place across reloads, for each report, while the tab lives.
const memory = {
  key: "jobshop:" + location.pathname,

  // A browser may refuse storage. The page then starts at its top.
  read() {
    try {
      return JSON.parse(sessionStorage.getItem(this.key)) || {};
    } catch (refused) {
      return {};
    }
  },

  write(place) {
    try {
      sessionStorage.setItem(this.key, JSON.stringify(place));
      history.scrollRestoration = "manual";
    } catch (refused) {
      history.scrollRestoration = "auto";
    }
  },
};

// Measured from the section in the middle of the window, since a save may add or remove lines above it.
function scrollPlace() {
  const begun = section => scrollY > 0 && section.getBoundingClientRect().top <= innerHeight / 2;
  const section = [...document.querySelectorAll("section[id]")].filter(begun).pop();
  return { y: scrollY, section: section && section.id, into: section && -section.getBoundingClientRect().top };
}

function scrollBackTo(place) {
  const section = place.section && document.getElementById(place.section);
  scrollTo(0, section ? scrollY + section.getBoundingClientRect().top + place.into : place.y);
}
