// The marks of a time axis at any scale: fine ones, and above them the periods that they lie in.
const SECOND = 1000, MINUTE = 60 * SECOND, HOUR = 60 * MINUTE, DAY = 24 * HOUR;
const CLOCK_STEPS = [1, 10, 100, 500, SECOND, 5 * SECOND, 15 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE,
  HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map(factor => factor * power).find(step => step >= least);
}

function numberRuler(plan, from, to, ticksInPixel) {
  const digits = Math.log10(Math.max(Math.abs(from), Math.abs(to)) / (to - from) + 1);
  const step = roundStep((55 + 7 * digits) * ticksInPixel / plan.unitTicks);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const marks = [];
  for (let count = Math.ceil(from / plan.unitTicks / step); count * step * plan.unitTicks <= to; count++) {
    marks.push({ at: count * step * plan.unitTicks, label: (count * step).toFixed(decimals) });
  }
  return { marks, periods: [{ from, to, labels: [plan.unit] }] };
}

// A plan's clock knows no time zone, so its dates are read as UTC.
function dateParts(instant) {
  const [weekday, day, month, year, time] = new Date(instant).toUTCString().replace(",", "").split(" ");
  return { weekday, day: Number(day), month, year, time };
}

// Each scale gives the start of the nth period after the one that holds an instant.
const everyTicks = (step, shift = 0) => (instant, nth) => (Math.floor((instant - shift) / step) + nth) * step + shift;
const everyMonths = step => (instant, nth) => {
  const date = new Date(instant);
  const month = (Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / step) + nth) * step;
  return new Date(0).setUTCFullYear(0, month);
};

const DAYS = { scale: everyTicks(DAY), labels: d => [`${d.weekday} ${d.day} ${d.month} ${d.year}`, `${d.weekday} ${d.day} ${d.month}`, `${d.weekday} ${d.day}`] };
const MONTHS = { scale: everyMonths(1), labels: d => [`${d.month} ${d.year}`, d.month] };
const YEARS = { scale: everyMonths(12), labels: d => [d.year] };

function dateScales(ticksInPixel) {
  const step = CLOCK_STEPS.find(ticks => ticks >= ticksInPixel * (ticks < SECOND ? 80 : ticks < MINUTE ? 60 : 38));
  if (step) {
    const label = (d, instant) => step >= MINUTE ? d.time.slice(0, 5) : d.time + (step < SECOND ? new Date(instant).toISOString().slice(-5, -1) : "");
    return { scale: everyTicks(step), label, above: DAYS };
  }
  const pixelsInDay = DAY / ticksInPixel;
  if (pixelsInDay >= 16) {
    return { scale: everyTicks(DAY), label: d => pixelsInDay >= 42 ? `${d.weekday} ${d.day}` : d.day, above: MONTHS, fromLeft: true };
  }
  if (pixelsInDay >= 3) {
    // 1970 began on a Thursday.
    return { scale: everyTicks(7 * DAY, 4 * DAY), label: d => d.day, above: MONTHS, fromLeft: true };
  }
  const months = [1, 3, 6].find(count => count * 30 * pixelsInDay >= 30);
  return months ? { scale: everyMonths(months), label: d => d.month, above: YEARS, fromLeft: true }
    : { scale: everyMonths(12 * roundStep(Math.max(1, 45 / 365 / pixelsInDay))), label: d => d.year, fromLeft: true };
}

function dateRuler(plan, from, to, ticksInPixel) {
  const { scale, label, above, fromLeft } = dateScales(ticksInPixel);
  const startsOf = each => {
    const starts = [];
    do {
      starts.push(each(plan.origin + from, starts.length) - plan.origin);
    } while (starts[starts.length - 1] <= to);
    return starts;
  };
  const marks = startsOf(scale).filter(at => at >= from && at <= to)
    .map(at => ({ at, label: label(dateParts(plan.origin + at), plan.origin + at) }));
  const starts = above ? startsOf(above.scale) : [];
  const periods = starts.slice(1).map((end, index) => ({
    from: Math.max(from, starts[index]), to: Math.min(to, end), labels: above.labels(dateParts(plan.origin + starts[index])),
  }));
  return { marks, periods, fromLeft };
}

function rulerOf(plan, from, to, width) {
  return ("origin" in plan ? dateRuler : numberRuler)(plan, from, to, (to - from) / width);
}
