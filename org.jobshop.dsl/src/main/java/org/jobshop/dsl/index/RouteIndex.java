package org.jobshop.dsl.index;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jobshop.dsl.model.Choice;
import org.jobshop.dsl.model.Clause;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.MachineGroup;
import org.jobshop.dsl.model.Member;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Needs;
import org.jobshop.dsl.model.Operation;
import org.jobshop.dsl.model.Part;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.StepAmendment;
import org.jobshop.dsl.model.StepPrecedence;
import org.jobshop.dsl.model.StepReference;
import org.jobshop.dsl.model.StepStage;
import org.jobshop.dsl.problems.Nearest;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.engine.model.Code;
import org.jobshop.engine.model.Route;
import org.jspecify.annotations.Nullable;

/** One route's operations, with their machines and codes. Steps count from 0 here, and from 1 in codes. */
public final class RouteIndex {
    private final Part part;
    private final int partNumber;
    private final Routing routing;
    private final Roster<Machine> machines;
    private final List<Operation> operations;
    private final List<StepPrecedence> blocks;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final Map<Class<?>, Optional<?>> partAttributes;
    private final Map<Code, Integer> byWrittenCode = new HashMap<>();
    private @Nullable Map<Integer, List<StepAmendment>> amendments;

    /** All routes of a part share the map of its attributes, which starts empty. */
    RouteIndex(
            Part part,
            int partNumber,
            Routing routing,
            Roster<Machine> machines,
            Map<Class<?>, Optional<?>> partAttributes) {
        this.partAttributes = partAttributes;
        this.part = part;
        this.partNumber = partNumber;
        this.routing = routing;
        this.machines = machines;
        List<Member> members = Members.of(routing);
        operations = EcoreUtil2.typeSelect(members, Operation.class);
        blocks = EcoreUtil2.typeSelect(members, StepPrecedence.class);
        for (int step = 0; step < operations.size(); step++) {
            Operation operation = operations.get(step);
            if (operation.getName() != null) {
                byName.putIfAbsent(operation.getName(), step);
            }
            if (operation.getCode() != null) {
                byWrittenCode.putIfAbsent(parse(operation.getCode()), step);
            }
        }
    }

    private static Code parse(String written) {
        boolean dotted = written.indexOf('.') >= 0;
        int[] numbers = new int[3];
        int place = 0;
        for (int offset = 0; offset < written.length() && place < numbers.length; offset++) {
            char sign = written.charAt(offset);
            boolean digit = sign >= '0' && sign <= '9';
            if (digit) {
                numbers[place] = numbers[place] * 10 + sign - '0';
            }
            if (dotted ? sign == '.' : digit) {
                place++;
            }
        }
        return new Code(numbers[0], numbers[1], numbers[2]);
    }

    public Part part() {
        return part;
    }

    /** An attribute of the part, which all its orders ask for. */
    public <T> Optional<T> partAttribute(Class<T> type) {
        return partAttributes
                .computeIfAbsent(type, key -> Members.first(Members.of(part), key))
                .map(type::cast);
    }

    /** The route's block, or the part's if it declares no routes. */
    public Routing routing() {
        return routing;
    }

    public List<Operation> operations() {
        return operations;
    }

    public Optional<Code> writtenCode(int step) {
        return Optional.ofNullable(operations.get(step).getCode()).map(RouteIndex::parse);
    }

    /** The machine that belongs in the step's code; empty if that is unknown. */
    public Optional<Machine> machine(int step) {
        Choice first = operations.get(step).getChoices().get(0);
        return first.getMachine() instanceof MachineGroup group
                ? Members.machines(group.getMachines().get(0).getMachine()).stream()
                        .findFirst()
                : machines(step, first).stream().findFirst();
    }

    /** The machine or the group's machines after 'on', or else the one in the code; without unknown ones. */
    public List<Machine> machines(int step, Choice choice) {
        Named named = choice.getMachine();
        if (named == null) {
            return writtenCode(step)
                    .flatMap(code -> machines.numbered(code.machine()))
                    .map(List::of)
                    .orElse(List.of());
        }
        return Members.machines(named);
    }

    /** The machines of all the step's choices. */
    public List<Machine> machines(int step) {
        return choices(step).stream()
                .flatMap(choice -> machines(step, choice).stream())
                .toList();
    }

    /** In reading order. */
    public List<StepAmendment> amendments(int step) {
        if (amendments == null) {
            Map<Integer, List<StepAmendment>> found = new HashMap<>();
            for (StepAmendment each : EcoreUtil2.typeSelect(Members.of(part), StepAmendment.class)) {
                find(each.getStep())
                        .ifPresent(its -> found.computeIfAbsent(its, key -> new ArrayList<>())
                                .add(each));
            }
            amendments = found.isEmpty() ? Map.of() : found;
        }
        return amendments.getOrDefault(step, List.of());
    }

    /** The step's own, and then those that amendments add. */
    public List<Choice> choices(int step) {
        List<Choice> own = operations.get(step).getChoices();
        return amendments(step).isEmpty()
                ? own
                : Stream.concat(own.stream(), amendments(step).stream().flatMap(each -> each.getChoices().stream()))
                        .toList();
    }

    /** The clauses of all the step's choices, as amended. */
    public List<Clause> clauses(int step) {
        List<Clause> clauses = Members.clauses(operations.get(step).getChoices());
        for (StepAmendment each : amendments(step)) {
            clauses = Amendments.merged(
                    Amendments.merged(clauses, each.getClauses()), Members.clauses(each.getChoices()));
        }
        return clauses;
    }

    /** The machines on which the step's time, as amended, is for the whole lot. A supplier's always is. */
    public List<Machine> timedPerLot(int step) {
        Map<Machine, Boolean> perLot = new LinkedHashMap<>();
        Consumer<Choice> add =
                choice -> machines(step, choice).forEach(machine -> perLot.put(machine, choice.isPerLot()));
        operations.get(step).getChoices().forEach(add);
        for (StepAmendment each : amendments(step)) {
            perLot.replaceAll((machine, earlier) -> each.getTime() == null ? earlier : each.isPerLot());
            each.getChoices().forEach(add);
        }
        return perLot.entrySet().stream()
                .filter(each -> each.getValue() || each.getKey().isSupplier())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether all the names and codes that stand for the step's machines find one. */
    public boolean knowsMachines(int step) {
        return choices(step).stream().allMatch(choice -> machines(step, choice).size() == Members.machineCount(choice));
    }

    /** The code that the step should have; empty if its machine is unknown. */
    public Optional<Code> rightCode(int step) {
        return machine(step).map(machine -> new Code(machines.number(machine), partNumber, step + 1));
    }

    /** A step as messages call it: by its name, or else its code. */
    public String label(int step) {
        String name = operations.get(step).getName();
        return name != null
                ? Names.writtenStep(name)
                : writtenCode(step)
                        .or(() -> rightCode(step))
                        .map(Code::toString)
                        .orElse("number " + (step + 1));
    }

    /** A step whose own code is wrong answers to both, so that the one mistake gives one message. */
    public Optional<Integer> find(StepReference reference) {
        if (reference.getCode() == null) {
            // A table joins a step's number and its name, and either will do.
            return Optional.ofNullable(byName.get(reference.getName()))
                    .or(() -> Optional.of(reference.getName())
                            .filter(name -> Expansion.isFromTable(part))
                            .map(name -> StepNumbers.answering(this, name))
                            .filter(steps -> steps.size() == 1)
                            .map(steps -> steps.get(0)));
        }
        Code code = parse(reference.getCode());
        int step = code.step() - 1;
        boolean exists = step >= 0 && step < operations.size() && code.part() == partNumber;
        Optional<Integer> derived =
                exists && rightCode(step).map(code::equals).orElse(true) ? Optional.of(step) : Optional.empty();
        return Optional.ofNullable(byWrittenCode.get(code)).or(() -> derived);
    }

    /** What a reference that finds no step was probably meant to say. */
    public Optional<String> nearest(StepReference reference) {
        if (reference.getCode() == null) {
            return Nearest.of(reference.getName(), byName.keySet()).map(Names::writtenStep);
        }
        int step = Math.min(Math.max(parse(reference.getCode()).step(), 1), operations.size()) - 1;
        return step < 0 ? Optional.empty() : rightCode(step).map(Code::toString);
    }

    public boolean hasStepNamed(String name) {
        return byName.containsKey(name);
    }

    public boolean hasPrecedenceBlock() {
        return !blocks.isEmpty();
    }

    public List<Link<StepReference>> links() {
        return blocks.stream()
                .flatMap(block -> block.getChains().stream())
                .flatMap(chain -> Link.along(chain.getStages(), StepStage::getSteps).stream())
                .toList();
    }

    /** The arcs of the precedence blocks whose two ends are known, in reading order. */
    public List<WrittenArc> writtenArcs() {
        List<WrittenArc> arcs = new ArrayList<>();
        for (Link<StepReference> link : links()) {
            for (Link.Arrow<StepReference> arrow : link.arrows()) {
                Optional<Integer> from = find(arrow.from());
                Optional<Integer> to = find(arrow.to());
                if (from.isPresent() && to.isPresent()) {
                    arcs.add(new WrittenArc(from.get(), to.get(), arrow.to()));
                }
            }
        }
        return arcs;
    }

    /** The technological order: the written arcs, or without a block the listed order. */
    public List<Route.Arc> arcs() {
        return hasPrecedenceBlock()
                ? writtenArcs().stream()
                        .map(arc -> new Route.Arc(arc.from(), arc.to()))
                        .toList()
                : Route.chain(operations.size());
    }

    /** The steps that cannot start before this one has. */
    public BitSet after(int step) {
        return reached(step, Route.Arc::from, Route.Arc::to);
    }

    /** The steps that come before this one, directly or not. */
    public BitSet before(int step) {
        return reached(step, Route.Arc::to, Route.Arc::from);
    }

    private BitSet reached(int step, Function<Route.Arc, Integer> near, Function<Route.Arc, Integer> far) {
        Map<Integer, List<Integer>> next =
                arcs().stream().collect(Collectors.groupingBy(near, Collectors.mapping(far, Collectors.toList())));
        BitSet reached = new BitSet();
        Traverser.<Integer>forGraph(from -> next.getOrDefault(from, List.of()))
                .breadthFirst(step)
                .forEach(reached::set);
        reached.clear(step);
        return reached;
    }

    /** The first step that needs this part or material. */
    public Optional<Integer> firstNeeding(Named material) {
        return IntStream.range(0, operations.size())
                .filter(step -> EcoreUtil2.typeSelect(clauses(step), Needs.class).stream()
                        .anyMatch(need -> need.getMaterial().equals(material)))
                .boxed()
                .findFirst();
    }

    /** An arc between two steps, and the reference at its head. */
    public record WrittenArc(int from, int to, StepReference head) {}
}
