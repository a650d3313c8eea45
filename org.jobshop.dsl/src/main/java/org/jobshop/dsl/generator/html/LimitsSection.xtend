package org.jobshop.dsl.generator.html

import org.jobshop.dsl.generator.chart.LimitsChart
import org.jobshop.dsl.generator.results.LimitsSentences
import org.jobshop.dsl.generator.results.LimitsTables
import org.jobshop.dsl.generator.results.AgainstLimits
import org.jobshop.engine.limits.ControlLimits
import org.jobshop.engine.model.Unit

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The control limits against the schedule, and the equations behind them. */
package class LimitsSection {
	static val int TOP = 22
	static val int ROW = 36

	def static Section of(AgainstLimits plan) {
		new Section("limits", "Control limits", body(plan))
	}

	def private static CharSequence body(AgainstLimits plan) '''
		«val limits = plan.limits»
		«val unit = plan.spec.shop.unit»
		<p>«LimitsSentences.limits(limits).escaped» «LimitsSentences.conclusion(limits).escaped»</p>
		<p>
		«IF plan.areOutOfReach»
			They are too tight for this shop: the search proved that «LimitsSentences.noSchedule(plan.solution.lowerBound, limits)».
		«ELSE»
			«plan.standing.escaped»
		«ENDIF»
		</p>
		<figure>
		«chart(LimitsChart.of(plan), limits)»
		</figure>
		<p class="note">«LimitsSentences.basis(limits).escaped»</p>
		«IF limits.extrapolated»
			<div class="caution">
			<p>«LimitsSentences.EXTRAPOLATED»</p>
			<ul>
			«FOR reason : limits.extrapolation»
				<li>«reason.escaped»</li>
			«ENDFOR»
			</ul>
			<p>«LimitsSentences.advice(limits.model)»</p>
			</div>
		«ENDIF»
		«equations(limits, unit)»
	'''

	def static CharSequence answer(AgainstLimits plan) '''
		<li>«LimitsSentences.limits(plan.limits).escaped»«IF plan.areOutOfReach» No schedule can meet them, so they are <a href="#limits">too tight</a> for this shop.«ELSEIF plan.limits.extrapolated» For a shop like this one, that is only a <a href="#limits">rough guide</a>.«ENDIF»</li>
		«IF plan.chance.present»
			<li>«plan.chance.get.escaped»</li>
		«ENDIF»
		«IF plan.rating.present»
			<li>«plan.rating.get.escaped»</li>
		«ENDIF»
	'''

	def private static CharSequence chart(LimitsChart chart, ControlLimits limits) '''
		«val axis = chart.axis»
		«val int bottom = TOP + chart.spans.size * ROW»
		<div class="plot">
		<svg class="chart" width="100%" height="«bottom + GanttSvg.AXIS_HEIGHT»" role="img" aria-label="Control limits against the schedule">
		<rect class="band" x="«axis.at(limits.lower)»" width="«axis.at(limits.upper - limits.lower)»" y="«TOP - 4»" height="«bottom - TOP + 4»"/>
		«GanttSvg.axis(chart.marks, chart.caption, TOP, bottom)»
		«FOR row : 0 ..< chart.spans.size»
			«val span = chart.spans.get(row)»
			<text x="4" y="«TOP + row * ROW + 13»">«span.label»: «span.figure»</text>
			<rect class="«span.kind»" y="«TOP + row * ROW + 18»" width="«axis.at(span.ticks)»" height="11"/>
		«ENDFOR»
		«FOR limit : #[limits.lower, limits.upper]»
			<line class="limit" x1="«axis.at(limit)»" x2="«axis.at(limit)»" y1="«TOP - 4»" y2="«bottom»"/>
		«ENDFOR»
		<text class="limit" x="«axis.at(limits.upper)»" y="12"«IF limits.upper < axis.end / 2» style="text-anchor:start"«ENDIF»>control limits<tspan class="aside">: «LimitsSentences.estimated(limits.lower, limits)» to «LimitsSentences.estimated(limits.upper, limits)»</tspan></text>
		</svg>
		</div>
	'''

	def private static CharSequence equations(ControlLimits limits, Unit unit) '''
		<details>
		<summary>Lindsey’s equations of 1964</summary>
		<p class="note">Each estimates the span Y, in working time, from the loads alone. The raw value suits operations of about 50 «unit.word»;
		the rescaled one suits this shop’s. They stand here for comparison, and have no part in the limits.</p>
		«TableView.of(LimitsTables.equations(limits.variables, unit))»
		«TableView.of(LimitsTables.variables(limits.variables))»
		</details>
	'''
}
