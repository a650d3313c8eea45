package org.jobshop.dsl.page

import java.util.List
import org.jobshop.dsl.drawing.Gantt
import org.jobshop.dsl.drawing.GanttLayout
import org.jobshop.dsl.results.ScheduleDetails
import org.jobshop.dsl.results.ScheduleTable
import org.jobshop.dsl.results.Why

/** The Gantt charts and the list of operations. */
package class ScheduleSection {
	static val int MOST_LISTED = 500

	def static CharSequence charts(ScheduleDetails details, GanttLayout layout) '''
		<section id="schedule">
		<h2>Schedule</h2>
		«IF details.schedule.placements.size <= ReportPage.MOST_DRAWN»
			<figure>
			<h3>By machine«IF layout.byMachine.rows.size > details.shop.machines.size» and resource«ENDIF»</h3>
			«GanttSvg.inline(layout.byMachine)»
			</figure>
			«IF !details.traits.listsLots»
				«byLot(details, layout)»
			«ENDIF»
			<p class="note">«IF !details.traits.real»Outlined bars are the critical chain: if one of them is late, the end is late.«ENDIF»
			<span class="screen">Point at a bar for its step and times.</span></p>
		«ELSE»
			<p>With more than «ReportPage.MOST_DRAWN» operations, the chart is only in gantt.svg, beside this page.</p>
		«ENDIF»
		«FOR why : Why.ofEnd(details).stream.toList»
			«OrdersSection.why(why, true, false)»
		«ENDFOR»
		</section>
	'''

	def static CharSequence byLot(ScheduleDetails details, GanttLayout layout) '''
		<figure>
		<h3>By «details.traits.lotWord»</h3>
		«GanttSvg.inline(layout.byPart)»
		</figure>
	'''

	def static CharSequence days(List<Gantt> days) '''
		<section id="days">
		<h2>Day by day</h2>
		«GanttSvg.colours(days.get(0))»
		«Shapes.legend(days.flatMap[symbols].toSet.sort)»
		«FOR day : days»
			<figure class="day">
			«GanttSvg.panels(day)»
			</figure>
		«ENDFOR»
		</section>
	'''

	def static CharSequence operations(ScheduleDetails details) '''
		«val int count = details.schedule.placements.size»
		<section id="operations">
		<h2>Operations</h2>
		«IF count <= MOST_LISTED»
			«ReportPage.table(ScheduleTable.of(details))»
		«ELSE»
			<p>All «count» operations are listed in <a href="schedule.csv">schedule.csv</a>.</p>
		«ENDIF»
		</section>
	'''
}
