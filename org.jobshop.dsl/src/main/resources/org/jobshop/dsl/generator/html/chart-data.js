// Reads what ChartData.java wrote. Times are milliseconds from the plan's time 0.
function readPlan(text) {
  const plan = JSON.parse(text);
  plan.lots = plan.lots.map(([name, shortName, colour]) => ({ name, shortName, colour, steps: [] }));
  const machineLists = plan.machineLists.map(list => list.map(machine => plan.byMachine[machine]));
  plan.steps = plan.steps.map(([lot, route, index, machine, start, length, critical, pinned, name, ...phases], number) => {
    const step = {
      lot: plan.lots[lot], route, index, machine: plan.byMachine[machine], choices: machineLists[plan.choices[number]],
      start, end: start + length, critical, pinned, name, number, phases: readPhases(phases, start, length),
      running: false, wait: 0, byMachine: null, byLot: null,
    };
    step.lot.steps.push(step);
    return step;
  });
  plan.running.forEach(number => plan.steps[number].running = plan.steps[number].machine.running = true);
  plan.waits.forEach(([number, wait]) => plan.steps[number].wait = wait);
  plan.byMachine.forEach(row => readRow(row, plan, "byMachine", step => ({ colour: step.lot.colour, names: [step.lot.name, step.lot.shortName] })));
  plan.byLot.forEach(row => readRow(row, plan, "byLot", step => ({ colour: step.machine.colour, names: [step.machine.name] })));
  return plan;
}

let stepTexts = null;

function textOf(step) {
  stepTexts ??= JSON.parse(document.getElementById("step-texts").textContent);
  return stepTexts[step.number];
}

function readPhases(kindsAndLengths, start, length) {
  const phases = [];
  for (let at = 0, from = start; at < kindsAndLengths.length; at += 2) {
    phases.push({ kind: kindsAndLengths[at], from, to: from += kindsAndLengths[at + 1] });
  }
  return phases.length ? phases : [{ kind: "work", from: start, to: start + length }];
}

// A row's bars are in the order of their starts, and those of one lane never overlap.
function readRow(row, plan, kind, lookOf) {
  const numbers = row.bars;
  row.bars = [];
  row.lanes = [[]];
  for (let at = 0; at < numbers.length; at += 3) {
    const step = plan.steps[numbers[at]];
    const { colour, names } = lookOf(step);
    // A person may join a step after its start.
    const from = step.start + (row.joins?.[at / 3] ?? 0);
    const bar = { step, row, lane: numbers[at + 1], from, until: step.end - numbers[at + 2], colour, names };
    row.bars.push(bar);
    // Its first bar is its own; any others are in the rows of resources and people.
    step[kind] ??= bar;
    (row.lanes[bar.lane] = row.lanes[bar.lane] || []).push(bar);
  }
  row.waiting = row.bars.filter(bar => bar.step.wait > 0 && bar.step[kind] === bar);
  row.closed = plan.closed[row.closed] || [];
  row.down = row.down || [];
  row.lot = plan.lots[row.lot];
}

// The index of a lane's first bar that does not end before the time.
function firstFrom(lane, time) {
  let low = 0;
  for (let high = lane.length; low < high;) {
    const middle = (low + high) >> 1;
    if (lane[middle].until < time) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// Null if there are none.
function nearestBar(bars, time) {
  const distance = bar => Math.max(bar.from - time, time - bar.until, 0);
  return bars.reduce((best, bar) => best && distance(best) <= distance(bar) ? best : bar, null);
}
