package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.chart.ChartLayout
import org.jobshop.dsl.generator.results.ChartResult
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.ShippedResult
import org.jobshop.engine.rating.Measure

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The control charts of a history or of shipped jobs, on a page that has no script and loads nothing. */
class ChartPage {
	/** How every such page starts. */
	public static val String OPENING = '<!DOCTYPE html>\n<html lang="en" data-generator="Job Shop chart">'

	def static String html(ChartResult result) {
		page(result.title, if (result.chart.inControl) "on-time" else "late", result.headline, result.findings, '''
			«IF result.caveat.present»
				<div class="caution"><p>«result.caveat.get.escaped»</p></div>
			«ENDIF»
			<h2>Span in percent of its estimate</h2>
			«drawing("Each period’s span against its control limits", ChartLayout.of(result.chart)[result.about(it)])»
			<p class="note">The solid line is the centre line, the green band lies between the «Figures.rounded(result.chart.confidence)» % limits, and the dotted lines are 3σ.
			Each period has other work, and so limits of its own. An orange point is outside them; a red ring marks a run rule.
			«result.models.join(" ").escaped»</p>
			<h2>Periods</h2>
			<p class="note">Times are working time. Efficiency is the estimate over the span. Lindsey’s equation is rescaled, and has no part in the limits.</p>
			<div class="scroll">
			«TableView.plain(result.table)»
			</div>
			<footer>
			<p>Method: Lindsey (1964), <cite>Control Limits for Optimum Job Shop Scheduling</cite>, PhD dissertation, University of Oklahoma.</p>
			</footer>
		''')
	}

	def static String html(ShippedResult result) {
		val mood = if (!result.rated) "" else if (result.goodNews) "on-time" else "late"
		page(result.title, mood, result.headline, result.findings, '''
			«FOR warning : result.warnings BEFORE '<div class="caution">' AFTER '</div>'»
				<p>«warning.escaped»</p>
			«ENDFOR»
			<p class="note">The charts show «Figures.count(result.jobs, "job")», each in the week in which it was shipped. The solid line is the usual value.
			«IF result.rated»The green band lies between the control limits, which are wider in a week with few jobs. An orange point is outside them; a red ring marks a week that is out of control.«ENDIF»</p>
			«FOR chart : result.charts»
				<h2>«ShippedResult.name(chart.measure)»</h2>
				<p class="note">«meaning(chart.measure)»</p>
				«drawing(ShippedResult.name(chart.measure) + " by week", ChartLayout.ofWeeks(chart))»
				<details><summary>The figures of each week</summary>
				<div class="scroll">
				«TableView.plain(ShippedResult.table(chart))»
				</div>
				</details>
			«ENDFOR»
		''')
	}

	def private static String meaning(Measure measure) {
		switch measure {
			case LEAD_TIME: "The calendar days from release to shipping of a typical job: the week’s geometric mean."
			case ON_TIME: "The share of the week’s jobs that were shipped by their due date."
			case FLOW_FACTOR: "The calendar hours that a typical job spent in the shop for each hour of work on it."
		}
	}

	def private static String page(String title, String mood, String headline, List<String> findings, CharSequence body) {
		Markup.finished('''
			«OPENING»
			<head>
			<meta charset="utf-8">
			<meta name="viewport" content="width=device-width, initial-scale=1">
			<title>Control chart: «title.escaped»</title>
			<style>
			«Styles.PAGE»
			«Styles.CHARTS»
			«Styles.CONTROL_CHART»
			</style>
			</head>
			<body>
			<h1>Control chart: «title.escaped»</h1>
			<section id="answer">
			<p class="lead «mood»">«headline.escaped»</p>
			<ul>
			«FOR finding : findings»
				<li>«finding.escaped»</li>
			«ENDFOR»
			</ul>
			</section>
			«body»
			</body>
			</html>
		''')
	}

	def private static CharSequence drawing(String title, ChartLayout layout) '''
		<svg class="chart control" viewBox="0 0 «ChartLayout.WIDTH» «ChartLayout.HEIGHT»" role="img" aria-label="«title»">
		<polygon class="band" points="«layout.band»"/>
		«FOR mark : layout.heights»
			<line class="grid" x1="«ChartLayout.LEFT»" x2="«ChartLayout.RIGHT»" y1="«mark.at»" y2="«mark.at»"/>
			<text class="name" x="«ChartLayout.LEFT - 6»" y="«mark.at»" dy="4">«mark.label»</text>
		«ENDFOR»
		<line class="axis" x1="«ChartLayout.LEFT»" x2="«ChartLayout.RIGHT»" y1="«ChartLayout.BOTTOM»" y2="«ChartLayout.BOTTOM»"/>
		«FOR mark : layout.names»
			<text class="name label" transform="translate(«mark.at» «ChartLayout.BOTTOM + 12») rotate(-40)">«mark.label.escaped»</text>
		«ENDFOR»
		«FOR corners : layout.threeSigmaLines»
			<polyline class="action" points="«corners»"/>
		«ENDFOR»
		«FOR corners : layout.limits»
			<polyline class="limit" points="«corners»"/>
		«ENDFOR»
		<line class="centre" x1="«ChartLayout.LEFT»" x2="«ChartLayout.RIGHT»" y1="«layout.centreLine»" y2="«layout.centreLine»"/>
		<polyline class="spans" points="«layout.spans»"/>
		«FOR point : layout.dots»
			«IF point.signal»
				<circle class="signal" cx="«layout.x(point)»" cy="«layout.y(point)»" r="8"/>
			«ENDIF»
			<circle class="«IF point.outside»outside«ELSE»point«ENDIF»" cx="«layout.x(point)»" cy="«layout.y(point)»" r="4"><title>«point.about.escaped»</title></circle>
		«ENDFOR»
		</svg>
	'''
}
