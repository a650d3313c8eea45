package org.jobshop.dsl.page

import java.util.Arrays
import org.jobshop.dsl.drawing.Axis
import org.jobshop.dsl.drawing.GanttLayout
import org.jobshop.dsl.results.Figures
import org.jobshop.dsl.results.ScheduleTable
import org.jobshop.engine.schedule.Schedule

import static extension org.jobshop.dsl.page.Markup.escaped

/** The Gantt charts, the machines' loads and the list of operations. */
package class ScheduleSection {
	static val int MOST_LISTED = 500

	def static CharSequence charts(Schedule schedule, GanttLayout layout) '''
		<section id="schedule">
		<h2>Schedule</h2>
		«IF schedule.placements.size <= ReportPage.MOST_DRAWN»
			<figure>
			<h3>By machine</h3>
			«GanttSvg.inline(layout.byMachine)»
			</figure>
			<figure>
			<h3>By part</h3>
			«GanttSvg.inline(layout.byPart)»
			</figure>
			<p class="note">Outlined bars are the critical chain: if one of them is late, the end is late.
			<span class="screen">Point at a bar for its step and times.</span></p>
		«ELSE»
			<p>With more than «ReportPage.MOST_DRAWN» operations, the chart is only in gantt.svg, beside this page.</p>
		«ENDIF»
		</section>
	'''

	def static CharSequence loads(Schedule schedule) '''
		«val shop = schedule.shop»
		«val long[] loads = schedule.machineLoads»
		«val long makespan = schedule.makespan»
		«val long most = Arrays.stream(loads).max.orElse(0)»
		«val axis = new Axis(makespan, shop.unit)»
		<section id="loads">
		<h2>Machine loads</h2>
		<table>
		<thead><tr><th>Machine</th><th class="n">Work</th><th class="n">Idle</th><th class="n">Busy</th><th class="wide"></th></tr></thead>
		«FOR machine : 0 ..< loads.length»
			«val long load = loads.get(machine)»
			<tr«IF load == most && most > 0» class="bottleneck"«ENDIF»>
			<td>«shop.machines.get(machine).name.escaped»</td>
			<td class="n">«Figures.time(load, shop.unit)»</td>
			<td class="n">«Figures.time(makespan - load, shop.unit)»</td>
			<td class="n">«Figures.percent(load, makespan)»</td>
			<td><div class="meter"><div style="width:«axis.at(load)»"></div></div></td>
			</tr>
		«ENDFOR»
		</table>
		</section>
	'''

	def static CharSequence operations(Schedule schedule) '''
		<section id="operations">
		<h2>Operations</h2>
		«IF schedule.placements.size <= MOST_LISTED»
			«ReportPage.table(ScheduleTable.of(schedule))»
		«ELSE»
			<p>All «schedule.placements.size» operations are listed in <a href="schedule.csv">schedule.csv</a>.</p>
		«ENDIF»
		</section>
	'''
}
