package org.jobshop.dsl.generator.html

import java.util.List
import java.util.Optional
import org.jobshop.dsl.generator.chart.ChartData
import org.jobshop.dsl.generator.chart.Gantt
import org.jobshop.dsl.generator.chart.GanttLayout
import org.jobshop.dsl.generator.results.Plan
import org.jobshop.dsl.generator.results.ScheduleDetails
import org.jobshop.dsl.generator.results.ScheduleTable
import org.jobshop.dsl.generator.results.Why

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The Gantt charts and the list of operations. */
package class ScheduleSection {
	static val int MOST_LISTED = 5_000
	/** Still charts are only for readers without script, and in a large plan they would be most of the page. */
	static val int MOST_STILL = 2_000

	def static Section charts(Plan plan, GanttLayout layout, Optional<ChartData> data) {
		val details = plan.details
		val String lotWord = details.traits.lotWord
		new Section("schedule", "Schedule", '''
			«IF plan.mixComesFirst»
				<p class="note">From here on, the page is for the quantities in the spec, and not for those of the mix.</p>
				«AnswerSection.schedule(plan)»
			«ENDIF»
			«IF data.present»
				<figure id="by-machine">
				<h3>By machine«IF !details.shop.people.empty» and person«ELSEIF !details.shop.resources.empty» and resource«ENDIF»</h3>
				«LiveChart.frame("byMachine", lotWord, data.get.symbolsByMachine, GanttSvg.colours(layout.byMachine.legend))»
				«IF !data.get.showsShifts»
					<p class="live note">This plan is too long for its closed hours and pauses to be drawn.</p>
				«ENDIF»
				«Fold.later(if (isStill(details)) GanttSvg.inline(layout.byMachine) else onlyInFile(MOST_STILL))»
				</figure>
				«IF !details.traits.listsLots»
					«byLot(details, layout, data.get)»
				«ENDIF»
				«IF !details.traits.real»<p class="note">Outlined bars are the critical chain: if one of them is late, the end is late.</p>«ENDIF»
				«LiveChart.help(lotWord)»
			«ELSE»
				«onlyInFile(ReportPage.MOST_LIVE)»
			«ENDIF»
			«FOR why : Why.ofEnd(details).stream.toList»
				<div class="why"><b>«why.heading.escaped»:</b> «why.reason.summary.escaped»«OrdersSection.chain("chain-end", why.reason)»</div>
			«ENDFOR»
		''')
	}

	def private static boolean isStill(ScheduleDetails details) {
		details.schedule.placements.size <= MOST_STILL
	}

	def private static CharSequence onlyInFile(int most) '''
		<p>With more than «most» operations, the chart is only in gantt.svg, beside this page.</p>
	'''

	def static CharSequence byLot(ScheduleDetails details, GanttLayout layout, ChartData data) '''
		<figure id="by-lot"«IF !isStill(details)» class="live"«ENDIF»>
		<h3>By «details.traits.lotWord»</h3>
		«LiveChart.frame("byLot", details.traits.lotWord, data.symbolsByLot, GanttSvg.colours(layout.machineKeys))»
		<div class="live">«GanttSvg.notes(layout.notesByPart)»</div>
		«IF isStill(details)»«Fold.later(GanttSvg.inline(layout.byPart))»«ENDIF»
		</figure>
	'''

	def static Section days(List<Gantt> days) {
		new Section("days", "Day by day", '''
			«FOR index : 0 ..< days.size»
				«val day = days.get(index)»
				«Fold.of("day-" + (index + 1), day.title, '''
					<figure class="day">
					«GanttSvg.panels(day, true)»
					«GanttSvg.colours(day.legend)»
					«Shapes.legend(day.symbols)»
					</figure>
				''', false)»
			«ENDFOR»
		''')
	}

	def static Section operations(ScheduleDetails details) {
		val int count = details.schedule.placements.size
		new Section("operations", "Operations", '''
			«IF count <= MOST_LISTED»
				«TableView.of(ScheduleTable.of(details))»
			«ELSE»
				<p>All «count» operations are listed in <a href="schedule.csv">schedule.csv</a>.</p>
			«ENDIF»
		''')
	}
}
