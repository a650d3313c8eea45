package org.jobshop.dsl.generator.html

import java.util.Optional
import org.jobshop.dsl.generator.chart.ChartData
import org.jobshop.dsl.generator.chart.GanttLayout
import org.jobshop.dsl.generator.results.Alerts
import org.jobshop.dsl.generator.results.CustomerTable
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.OrderRow
import org.jobshop.dsl.generator.results.OrderTable
import org.jobshop.dsl.generator.results.Reasons
import org.jobshop.dsl.generator.results.ScheduleDetails

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The orders against their due dates, and why the late ones are late. */
package class OrdersSection {
	static val int MOST_LISTED = 10_000
	static val int MOST_REASONS = 2_000
	static val int MOST_CHAINS = 100
	static val int FIRST_LATE = 5

	def static Section leftOut(ScheduleDetails details) {
		val table = new Alerts(details).leftOutTable(MOST_LISTED)
		new Section("left-out", "Left out", '''
			<p class="note">Stock and deliveries never cover these, after the «details.traits.lotWord»s that come first by deadline, weight and due date. Add a delivery, or an order that makes what they lack.</p>
			«TableView.of(table).styled("orders")»
			«ReportPage.leftOut(table.rows.size, details.shop.unplanned.size)»
		''')
	}

	def static Section late(ScheduleDetails details, boolean charted) {
		val late = details.overdueOrders.take(MOST_REASONS).toList
		new Section("late", "Late", '''
			«TableView.of(OrderTable.late(details, late)).styled("orders prose reasons").showing(FIRST_LATE).adding("Why")[why(details, late.get(it), it < MOST_CHAINS, charted)]»
			«ReportPage.leftOut(late.size, details.overdueOrders.size)»
			«IF late.size > MOST_CHAINS»
				<p class="note">The chains after the first «MOST_CHAINS» are in schedule.json, beside this page.</p>
			«ENDIF»
		''')
	}

	def private static CharSequence why(ScheduleDetails details, OrderRow order, boolean withChain, boolean charted) {
		val reason = details.reasons.forLot(order.index)
		'''«IF reason.present»<div class="why">«reason.get.summary.escaped»«IF charted» <a class="live" href="#schedule" data-pick="«order.index»">Show in the chart</a>«ENDIF»«IF withChain»«chain("chain-" + order.index, reason.get)»«ENDIF»</div>«ENDIF»'''
	}

	def static CharSequence chain(String id, Reasons.Reason reason) {
		val steps = reason.steps
		if (steps.empty) "" else Fold.of(id, "The chain, in " + Figures.count(steps.size, "link"),
			'''<ol>«FOR step : steps»<li>«step.escaped»</li>«ENDFOR»</ol>''', false)
	}

	def static Section of(ScheduleDetails details, GanttLayout layout, Optional<ChartData> data) {
		val orders = details.orders.take(MOST_LISTED).toList
		new Section("orders", details.traits.lotHeading + "s", '''
			«TableView.of(OrderTable.of(details, orders)).styled("orders").marking[mark(orders.get(it))]»
			«ReportPage.leftOut(orders.size, details.orders.size)»
			«IF data.present»
				«ScheduleSection.byLot(details, layout, data.get)»
			«ENDIF»
		''')
	}

	def static Section customers(ScheduleDetails details) {
		new Section("customers", "Customers", TableView.of(CustomerTable.of(details)).toString)
	}

	def static String mark(OrderRow order) {
		if (order.overdue) "late" else ""
	}
}
