package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.NextUp
import org.jobshop.dsl.generator.results.ScheduleDetails
import org.jobshop.dsl.generator.results.Status
import org.jobshop.dsl.generator.results.WorkList

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** What runs now and next on each machine, and a list of its work for each machine, supplier, resource and person. */
package class WorkListsSection {
	public static val int MOST_ROWS = 5_000

	def static Section next(ScheduleDetails details, List<WorkList> lists) {
		val machines = NextUp.of(details, lists)
		new Section("next", "Now and next", '''
			<p class="note">As of «details.times.instant(details.now)». <span class="screen">A machine’s name leads to its work list.</span></p>
			«TableView.of(NextUp.table(details, machines)).styled("next").linking[machines.get(it).list.anchor].marking[if (machines.get(it).running.empty) "" else "running"]»
		''')
	}

	def static Section of(ScheduleDetails details, List<WorkList> lists, String title) {
		new Section("lists", "Work lists", '''
			«IF lists.empty»
				<p>No work is left.</p>
			«ELSE»
				<p class="note screen">Finished work is left out. «printButton("Print all lists", lists.map[anchor])»</p>
				<div class="lists">
				«val firstPerson = lists.findFirst[kind == WorkList.Kind.PERSON]»
				«FOR list : lists»
					«IF list === firstPerson»<h3 class="screen">People</h3>«ENDIF»
					«Fold.of(list.anchor, '''«list.name.escaped» <small>«Figures.count(list.steps, "step")»</small>''', list(details, list, title), false)»
				«ENDFOR»
				</div>
			«ENDIF»
		''')
	}

	def private static CharSequence list(ScheduleDetails details, WorkList list, String title) '''
		«val int shown = list.table.rows.size»
		«TableView.of(list.table).styled("list").marking[if (details.status(list.placements.get(it)) == Status.STARTED) "running" else ""].titled('''
			<h3>«IF list.kind == WorkList.Kind.SUPPLIER»Send and return«ELSE»Work list«ENDIF»: «list.name.escaped»</h3>
			<p class="note">«title.escaped», as of «details.times.instant(details.now)»: «Figures.count(list.steps, "step")».
			«IF shown < list.placements.size»These are the first «shown» rows; all are in <a href="schedule.csv">schedule.csv</a>.«ENDIF»
			«printButton("Print this list", #[list.anchor])»</p>
		''')»
	'''

	/** It prints these lists alone, each on pages of its own. */
	def static CharSequence printButton(String label, List<String> anchors) {
		'''<button type="button" class="live" data-print="«anchors.join(" ")»">«label»</button>'''
	}
}
