package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.chart.Axis
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.Load
import org.jobshop.dsl.generator.results.LoadTables
import org.jobshop.dsl.generator.results.PeriodLoad
import org.jobshop.dsl.generator.results.ScheduleDetails
import org.jobshop.dsl.generator.results.Table
import org.jobshop.engine.model.Unit

/** How machines and resources use their open hours: in all, and over time. */
package class LoadsSection {
	/** In percent of the capacity. */
	static val int FULL = 90

	def static Section of(ScheduleDetails details) {
		val machines = Load.ofMachines(details)
		val resources = Load.ofResources(details)
		val people = Load.ofPeople(details)
		val weeks = PeriodLoad.byWeek(details)
		val days = PeriodLoad.byDay(details)
		new Section("loads", "Loads", '''
			«IF !weeks.empty && !weeks.head.loads.empty»
				<h3>By week«IF !days.empty» and day«ENDIF»</h3>
				<p class="note">Load against capacity: the hours of load, out of the open hours that are left in the week«IF !days.empty» or day«ENDIF». From «FULL» % on, a cell is orange and bold.
				«IF weeks.size == PeriodLoad.MOST_WEEKS»Later weeks are left out.«ENDIF»</p>
				«overTime(details, (weeks + days).toList)»
				<h3>In all</h3>
			«ENDIF»
			«IF details.traits.real»
				<p class="note">Against the open hours from «details.times.instant(details.now)» to «details.times.end(Math.max(details.now, details.makespan))»«IF !people.empty», those of all its people or units for a skill or a resource«ELSEIF !resources.empty», those of all its units for a resource«ENDIF». A machine that holds a step but stands still is idle.«IF details.traits.ovens» An oven’s load counts once, however full it is.«ENDIF»«IF machines.size < details.shop.machines.size» A supplier takes any number of lots, and so has no load.«ENDIF»</p>
			«ENDIF»
			«IF !machines.empty»
				«table(LoadTables.machines(details, machines), machines)»
			«ENDIF»
			«IF !resources.empty»
				«table(LoadTables.resources(details, resources), resources)»
			«ENDIF»
			«IF !people.empty»
				«table(LoadTables.people(details, people), people)»
			«ENDIF»
		''')
	}

	def private static TableView overTime(ScheduleDetails details, List<PeriodLoad> periods) {
		TableView.of(LoadTables.overTime(details, periods)).styled("matrix").dressing [ row, column |
			if (column == 0) "" else fill(periods.get(column - 1).loads.get(row))
		]
	}

	def private static String fill(Load load) {
		val int percent = Figures.share(load.busy, load.open).intValue
		''' style="--percent:«Math.min(100, percent)»"«IF percent >= FULL» data-full«ENDIF»'''
	}

	def private static TableView table(Table table, List<Load> loads) {
		val busiest = Load.busiest(loads).toSet
		TableView.of(table).styled("loads").marking[if (busiest.contains(loads.get(it))) "bottleneck" else ""].adding("Use")[meter(loads.get(it))]
	}

	def private static CharSequence meter(Load load) {
		val axis = new Axis(Math.max(load.open, load.busy), Unit.HOURS)
		'''<div class="meter"><div style="width:«axis.width(load.work)»"></div>«IF load.setup > 0»<div class="setup" style="width:«axis.width(load.setup)»"></div>«ENDIF»«IF load.changeover > 0»<div class="changeover" style="width:«axis.width(load.changeover)»"></div>«ENDIF»«IF load.teardown > 0»<div class="teardown" style="width:«axis.width(load.teardown)»"></div>«ENDIF»«IF load.otherwise > 0»<div class="otherwise" style="width:«axis.width(load.otherwise)»"></div>«ENDIF»</div>'''
	}
}
