package org.jobshop.engine.timing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.engine.model.Shop;
import org.jobshop.engine.timing.graph.Adjacency;

/** What joins the tasks of a coupled shop. It never changes, so threads can share it. */
final class Links {
    /** For each task, those directly before it on its route, and those directly after. */
    final Adjacency before;

    final Adjacency after;

    /** For each task that leads a split step, its further shares that are still to be planned. */
    final Adjacency shares;

    final StockNeeds stock;

    /** For each task, how many of its route's have not begun. */
    final int[] openOnRoute;

    Links(Shop shop, Task[] tasks, Adjacency inRoute) {
        before = inRoute;
        TaskArcs.Pairs later = new TaskArcs.Pairs();
        TaskArcs.Pairs further = new TaskArcs.Pairs();
        int[] open = new int[tasks.length];
        for (Task task : tasks) {
            IntStream.of(inRoute.of(task.id)).forEach(earlier -> later.add(earlier, task.id));
            if (task.isShare() && !task.state.begun()) {
                further.add(task.lead, task.id);
            }
            open[task.lead - task.step] += task.state.begun() ? 0 : 1;
        }
        after = later.byFirst(tasks.length);
        shares = further.byFirst(tasks.length);
        stock = new StockNeeds(shop, tasks);
        openOnRoute =
                Stream.of(tasks).mapToInt(task -> open[task.lead - task.step]).toArray();
    }
}
