// What a picked lot waits for: the lots that must come first, and the links between the steps of them all.
const WHOLE_LOT = -1;

function readLinks(plan) {
  plan.lots.forEach((lot, index) => Object.assign(lot, { stepOrder: plan.stepOrders[plan.stepOrderOfLot[index]], arcsIn: [] }));
  for (const [from, fromStep, to, toStep] of plan.lotArcs) {
    plan.lots[to].arcsIn.push({ lot: plan.lots[from], fromStep, toStep });
  }
}

// The lot itself comes first.
function familyOf(lot) {
  const family = new Set(lot ? [lot] : []);
  family.forEach(member => member.arcsIn.forEach(arc => family.add(arc.lot)));
  return family;
}

// Pairs of steps. One that was done at an unknown time has no bar, and so no links; a split one has them for each share.
function linksOf(family) {
  const byIndex = new Map([...family].map(lot => [lot, []]));
  family.forEach(lot => lot.steps.forEach(step => (byIndex.get(lot)[step.index] ??= []).push(step)));
  const stepsOf = (lot, index, worth) => index === WHOLE_LOT
    ? [...lot.steps].sort((one, other) => worth(other) - worth(one)).slice(0, 1)
    : byIndex.get(lot)[index] ?? [];
  const pairs = (froms, tos) => froms.flatMap(from => tos.map(to => [from, to]));
  return [...family].flatMap(lot => [
    ...lot.steps.flatMap(step => lot.stepOrder[step.index].flatMap(before => pairs(stepsOf(lot, before), [step]))),
    ...lot.arcsIn.flatMap(arc => pairs(stepsOf(arc.lot, arc.fromStep, step => step.end + step.wait), stepsOf(lot, arc.toStep, step => -step.start))),
  ]);
}

function familyText(family) {
  const [lot, ...others] = [...family].map(each => each.name), named = others.slice(0, 8);
  return others.length === 0 ? "" : `${lot} waits for ${named.join(", ")}${others.length > named.length ? ` and ${others.length - named.length} more` : ""}`;
}
