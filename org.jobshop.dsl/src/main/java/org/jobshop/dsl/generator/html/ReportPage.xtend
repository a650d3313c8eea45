package org.jobshop.dsl.generator.html

import java.util.ArrayList
import java.util.List
import java.util.Optional
import org.jobshop.dsl.generator.chart.ChartData
import org.jobshop.dsl.generator.chart.GanttLayout
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.Plan
import org.jobshop.dsl.generator.results.WorkList

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The report's page: the answer first, then what it rests on. It loads nothing, and reads well without its script. */
class ReportPage {
	/** How every such page starts. The names of the report's files follow, up to the next quote. */
	public static val String OPENING = '<!DOCTYPE html>\n<html lang="en" data-generator="Job Shop" data-files="'

	/** With more operations than this, a shape for each would stall a browser. */
	package static val int MOST_DRAWN = 20_000
	/** The script draws only what is in view, so it copes with more. */
	package static val int MOST_LIVE = 100_000

	def static String html(Plan plan, GanttLayout layout, List<String> fileNames) {
		val details = plan.details
		val traits = details.traits
		val Optional<ChartData> data =
			if (details.schedule.placements.size <= MOST_LIVE) Optional.of(new ChartData(layout)) else Optional.empty
		val sections = sections(plan, layout, data)
		Markup.finished('''
			«OPENING»«fileNames.join(" ")»">
			<head>
			<meta charset="utf-8">
			<meta name="viewport" content="width=device-width, initial-scale=1">
			<title>«plan.title.escaped»</title>
			<style>
			«Styles.CHARTS»
			«IF traits.teardowns»
				«Styles.TEARDOWN»
			«ENDIF»
			«Styles.PAGE»
			«IF plan.mixes.asked»«PlotSvg.STYLE»«ENDIF»
			«Styles.REPORT»
			</style>
			<script>
			«Scripts.HEAD»
			</script>
			</head>
			<body«Scripts.year(details.times.clock)»>
			<svg width="0" height="0" class="defs" aria-hidden="true">«IF traits.real»«Shapes.definitions(traits.teardowns)»«ENDIF»</svg>
			<header><h1>«plan.title.escaped»</h1></header>
			<nav aria-label="Sections"><a href="#answer">Answer</a>«FOR section : sections» <a href="#«section.id»">«section.title»</a>«ENDFOR»</nav>
			<main>
			«AnswerSection.of(plan)»
			«FOR section : sections»
				«section.html»
			«ENDFOR»
			</main>
			<footer>
			<p class="screen">The schedule is also in «FOR name : fileNames.filter[matches("schedule\\.(csv|xlsx)")] SEPARATOR " and "»<a href="«name»">«name»</a>«ENDFOR»«IF fileNames.contains("people.csv")», and the people’s work lists are in <a href="people.csv">people.csv</a>«ENDIF».</p>
			<p>Planned from «plan.spec.file.fileName.toString.escaped»: «Figures.count(plan.shop.machines.size, "machine")»,
			«Figures.count(plan.shop.lots.size, traits.lotWord)», «Figures.count(details.schedule.placements.size, "operation")».
			Method: Lindsey (1964), <cite>Control Limits for Optimum Job Shop Scheduling</cite>, PhD dissertation, University of Oklahoma.</p>
			</footer>
			«IF data.present»
				<script type="application/json" id="chart-data">«Scripts.embedded(data.get.json)»</script>
				<script type="application/json" id="step-texts">«Scripts.embedded(data.get.texts)»</script>
			«ENDIF»
			<script>
			«Scripts.BODY»
			</script>
			</body>
			</html>
		''')
	}

	/** In the order of a planner's questions. Each is there only if the shop has something to put in it. */
	def private static List<Section> sections(Plan plan, GanttLayout layout, Optional<ChartData> data) {
		val details = plan.details
		val traits = details.traits
		val days = layout.days
		val List<WorkList> lists = if (traits.real) WorkList.all(details, WorkListsSection.MOST_ROWS) else #[]
		val List<Section> sections = new ArrayList
		if (!plan.shop.unplanned.empty) sections.add(OrdersSection.leftOut(details))
		if (!details.overdueOrders.empty) sections.add(OrdersSection.late(details, data.present))
		if (plan.changes.present) sections.add(ChangesSection.of(plan.changes.get, traits))
		sections.add(ScheduleSection.charts(plan, layout, data))
		if (lists.exists[ofMachine]) sections.add(WorkListsSection.next(details, lists))
		if (traits.real) sections.add(WorkListsSection.of(details, lists, plan.title))
		sections.add(LoadsSection.of(details))
		if (traits.listsLots && !details.orders.empty) sections.add(OrdersSection.of(details, layout, data))
		if (plan.shop.lots.exists[customer.present]) sections.add(OrdersSection.customers(details))
		if (!plan.shop.materials.empty && !details.orders.empty) sections.add(MaterialsSection.of(details))
		if (RiskSection.isFor(plan)) sections.add(RiskSection.of(plan.orderRisks.get))
		if (!days.empty) sections.add(ScheduleSection.days(days))
		sections.add(RoutesSection.of(plan.shop, traits))
		if (plan.limits.present) sections.add(LimitsSection.of(plan.againstLimits.get))
		if (!traits.real) sections.add(ScheduleSection.operations(details))
		if (plan.mixes.asked) sections.add(if (plan.mixComesFirst) 0 else sections.size, MixSection.of(plan.mixes))
		sections
	}

	/** Under a table that holds only the first of its rows. */
	def package static CharSequence leftOut(int shown, int all) {
		if (shown < all) '''<p class="note">The other «all - shown» are in schedule.json, beside this page.</p>''' else ""
	}
}
