package org.jobshop.dsl.page

import java.util.List
import org.jobshop.dsl.drawing.GanttLayout
import org.jobshop.dsl.results.Figures
import org.jobshop.dsl.results.LimitsSentences
import org.jobshop.dsl.results.Plan
import org.jobshop.dsl.results.Sentences
import org.jobshop.dsl.results.Table

import static extension org.jobshop.dsl.page.Markup.escaped

/** The report's page: the answer first, then what it rests on. It has no script and loads nothing. */
class ReportPage {
	/** How every such page starts. The names of the report's files follow, up to the next quote. */
	public static val String OPENING = '<!DOCTYPE html>\n<html lang="en" data-generator="Job Shop" data-files="'

	/** With more operations than this, drawing them all would stall a browser. */
	package static val int MOST_DRAWN = 20_000

	static val int MOST_WARNINGS = 20

	def static String html(Plan plan, GanttLayout layout, List<String> fileNames) {
		val schedule = plan.solution.schedule
		Markup.finished('''
			«OPENING»«fileNames.join(" ")»">
			<head>
			<meta charset="utf-8">
			<meta name="viewport" content="width=device-width, initial-scale=1">
			<title>«plan.title.escaped»</title>
			<style>
			«Styles.PAGE»
			«Styles.CHARTS»
			</style>
			</head>
			<body>
			<h1>«plan.title.escaped»</h1>
			«answer(plan)»
			<nav>
			<a href="#schedule">Schedule</a> <a href="#loads">Loads</a> <a href="#routes">Technological order</a>
			<a href="#limits">Control limits</a> «IF plan.mixes.asked»<a href="#mix">Product mix</a> «ENDIF»<a href="#operations">Operations</a>
			</nav>
			«ScheduleSection.charts(schedule, layout)»
			«ScheduleSection.loads(schedule)»
			«RoutesSection.of(plan.shop)»
			«LimitsSection.of(plan)»
			«IF plan.mixes.asked»
				«MixSection.of(plan.mixes)»
			«ENDIF»
			«ScheduleSection.operations(schedule)»
			<footer>
			<p>Planned from «plan.spec.file.fileName.toString.escaped»: «Figures.count(plan.shop.machines.size, "machine")»,
			«Figures.count(plan.shop.lots.size, "part")», «Figures.count(schedule.placements.size, "operation")».
			Method: Lindsey (1964), <cite>Control Limits for Optimum Job Shop Scheduling</cite>, PhD dissertation, University of Oklahoma.</p>
			</footer>
			</body>
			</html>
		''')
	}

	def private static CharSequence answer(Plan plan) '''
		«val schedule = plan.solution.schedule»
		«val unit = plan.shop.unit»
		«val warnings = plan.warnings»
		<section id="answer">
		<p class="lead">«Sentences.done(schedule).escaped»</p>
		<ul>
		«FOR sentence : Sentences.aboutSchedule(plan.solution)»
			<li>«sentence.escaped»</li>
		«ENDFOR»
		<li>«LimitsSentences.limits(plan.limits, unit).escaped»«IF plan.limitsAreOutOfReach» No schedule can meet them, so they are <a href="#limits">too tight</a> for this shop.«ELSEIF plan.limits.extrapolated» For a shop like this one, that is only a <a href="#limits">rough guide</a>.«ENDIF»</li>
		«IF plan.rating.present»
			<li>«plan.rating.get.escaped»</li>
		«ENDIF»
		</ul>
		«IF plan.mixes.asked»
			<p>That is for the quantities in the spec. The <b>product mix</b> chooses its own:</p>
			<ul>
			«FOR sentence : plan.aboutMix»
				<li>«sentence.escaped»</li>
			«ENDFOR»
			</ul>
		«ENDIF»
		</section>
		«IF !warnings.empty»
			<div class="caution">
			<p>Worth a look in the spec:</p>
			<ul>
			«FOR warning : warnings.take(MOST_WARNINGS)»
				<li>«warning.escaped»</li>
			«ENDFOR»
			«IF warnings.size > MOST_WARNINGS»
				<li>and «warnings.size - MOST_WARNINGS» more</li>
			«ENDIF»
			</ul>
			</div>
		«ENDIF»
	'''

	def package static CharSequence table(Table table) '''
		<table>
		<thead><tr>«FOR column : 0 ..< table.headings.size»<th«IF table.isFigure(column)» class="n"«ENDIF»>«table.headings.get(column).escaped»</th>«ENDFOR»</tr></thead>
		«FOR row : table.rows»
			<tr>«FOR column : 0 ..< row.size»<td«IF table.isFigure(column)» class="n"«ENDIF»>«row.get(column).escaped»</td>«ENDFOR»</tr>
		«ENDFOR»
		</table>
	'''
}
