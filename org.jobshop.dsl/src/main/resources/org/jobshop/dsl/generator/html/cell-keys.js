// Reads the dates, times and numbers that TimeText.java and Figures.java write, so that a table can be sorted by them.
const MONTH_NAMES = "JanFebMarAprMayJunJulAugSepOctNovDec", DAY_NAMES = "SunMonTueWedThuFriSat";
const SECONDS_IN = { s: 1, min: 60, h: 3600, day: 86400, days: 86400 };
const DATE = /^(?:([A-Z][a-z]{2}) )?(?:(\d+) ([A-Z][a-z]{2})(?: (\d{4,}))? |(\d{4,})-(\d\d)-(\d\d) )?(\d\d):(\d\d)(?::([\d.]+))?(?: (summer|winter))?$/;

// An end leaves out as much of its date as the start before it tells, and an earlier key of the row gives that.
function dateKey(text, earlier = 0) {
  const [found, weekday, day, month, year, isoYear, isoMonth, isoDay, hours, minutes, seconds, season] = DATE.exec(text) || [];
  if (!found) {
    return undefined;
  }
  let days = Math.floor(earlier / SECONDS_IN.day);
  if (day || isoDay) {
    const monthIndex = day ? MONTH_NAMES.indexOf(month) / 3 : isoMonth - 1;
    days = Date.UTC(year || isoYear || document.body.dataset.year, monthIndex, day || isoDay) / 1000 / SECONDS_IN.day;
  } else if (weekday) {
    // 1970 began on a Thursday.
    days += ((DAY_NAMES.indexOf(weekday) / 3 - 4 - days) % 7 + 7) % 7;
  }
  const inHour = 60 * minutes + Number(seconds || 0);
  // The second pass of a repeated hour is squeezed into the last second of the first.
  return days * SECONDS_IN.day + hours * SECONDS_IN.h + (season === "winter" ? 3599 + inHour / 3600 : inHour);
}

// Words in a column of figures, such as "past the open hours", count as more than any figure.
function amountKey(text) {
  const parts = [...text.matchAll(/(-?[\d.]+) (s|min|h|days?)\b/g)];
  if (parts.length > 0) {
    return parts.reduce((sum, [, amount, unit]) => sum + amount * SECONDS_IN[unit], 0);
  }
  const [number] = /-?\d[\d.]*/.exec(text) || [Number.MAX_VALUE];
  return Number(number) + (text.startsWith("over") ? 0.5 : text.startsWith("under") ? -0.5 : 0);
}

// A number for a figure or a date, and else the text.
function cellKey(cell) {
  // A machine that is closed has no load to be sorted by.
  const text = cell.matches(".n") && cell.textContent === "closed" ? "" : cell.textContent, before = cell.previousElementSibling;
  const date = dateKey(text, before ? dateKey(before.textContent) : 0);
  return date ?? (/^(about )?-?[\d.]+ (s|min|h)$/.test(text) || text && cell.matches(".n") ? amountKey(text) : text);
}

const collator = new Intl.Collator("en", { numeric: true });

// Empty cells come last in either direction.
function compareKeys(one, other, direction) {
  if (one === "" || other === "") {
    return (one === "") - (other === "");
  }
  const numbers = (typeof one === "number") + (typeof other === "number");
  return direction * (numbers === 2 ? one - other : numbers === 0 ? collator.compare(one, other) : typeof one === "number" ? -1 : 1);
}
