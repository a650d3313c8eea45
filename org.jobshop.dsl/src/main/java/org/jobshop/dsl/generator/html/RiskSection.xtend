package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.chart.RiskBand
import org.jobshop.dsl.generator.results.OrderRow
import org.jobshop.dsl.generator.results.Plan
import org.jobshop.dsl.generator.results.OrderRisks

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** How sure each order's date is, and which are on time but at risk. */
package class RiskSection {
	static val int MOST_LISTED = 1_000
	static val int MOST_UNFOLDED = 15

	/** Whether there is more to show than the advice. */
	def static boolean isFor(Plan plan) {
		plan.details.traits.listsLots && plan.orderRisks.filter[risk.varies && !open.empty].present
	}

	def static CharSequence answer(OrderRisks risks) '''
		<li>«risks.advice.escaped» <a class="screen" href="#risk">Safe dates</a></li>
	'''

	def static Section of(OrderRisks risks) {
		new Section("risk", "Risk", body(risks))
	}

	def private static CharSequence body(OrderRisks risks) '''
		«val atRisk = risks.atRisk»
		«val open = risks.open»
		«val lots = risks.details.traits.lotWord + "s"»
		<p><b>«risks.advice.escaped»</b></p>
		<p class="note">«risks.method.escaped»«IF risks.risk.assumed» State your own variation in the spec, as in <code>vary 30 %</code>.«ENDIF»</p>
		<ul class="legend">
		<li><span class="spread">«strip("in-time", 0, 100)»</span>8 of 10 replays end here; each row has its own scale</li>
		<li><span class="spread">«mark("likely", 50)»</span>Likely</li>
		<li><span class="spread">«mark("plan", 50)»</span>Completion</li>
		«IF risks.details.traits.dueDates || risks.details.traits.deadlines»<li><span class="spread">«strip("overdue", 30, 100)»«mark("promised", 30)»</span>Due, and late after it</li>«ENDIF»
		</ul>
		«IF !atRisk.empty»
			<h3>On time, but at risk</h3>
			«table(risks, atRisk)»
		«ENDIF»
		«IF open.size > MOST_UNFOLDED»
			«Fold.of("all-risks", "All " + open.size + " open " + lots, table(risks, open), false)»
		«ELSEIF open.size > atRisk.size»
			«IF !atRisk.empty»<h3>All open «lots»</h3>«ENDIF»
			«table(risks, open)»
		«ENDIF»
	'''

	def private static CharSequence table(OrderRisks risks, List<OrderRow> all) '''
		«val rows = all.take(MOST_LISTED).toList»
		«TableView.of(risks.table(rows)).styled("orders").marking[OrdersSection.mark(rows.get(it))].adding("Spread")[band(RiskBand.of(rows.get(it), risks.of(rows.get(it))))]»
		«ReportPage.leftOut(rows.size, all.size)»
	'''

	def private static CharSequence band(RiskBand at) {
		'''<span class="spread">«strip("in-time", at.early, at.lateFrom)»«strip("overdue", at.lateFrom, at.safe)»«mark("likely", at.likely)»«mark("promised", at.due)»«mark("plan", at.planned)»</span>'''
	}

	def private static CharSequence strip(String kind, int from, int to) {
		if (to > from) '''<span class="«kind»" style="left:«from»%;width:«to - from»%"></span>''' else ""
	}

	def private static CharSequence mark(String kind, int at) {
		if (at == RiskBand.NOWHERE) "" else '''<span class="«kind»" style="left:«at»%"></span>'''
	}
}
