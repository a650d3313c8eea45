package org.jobshop.dsl.generator.html

import org.jobshop.dsl.generator.chart.StockLine
import org.jobshop.dsl.generator.results.ScheduleDetails
import org.jobshop.dsl.generator.results.StockTables
import org.jobshop.dsl.generator.results.Table

/** Each material's stock over time, and what each order is made of. */
package class MaterialsSection {
	static val int MOST_LISTED = 5_000

	def static Section of(ScheduleDetails details) {
		val tables = new StockTables(details)
		val components = tables.components
		val changes = tables.changes
		val stocked = tables.stocked.take(MOST_LISTED).toList
		new Section("materials", "Materials", '''
			«IF !stocked.empty»
				<p class="note">Each picture shows the stock from «details.times.instant(details.now)» to «details.times.end(Math.max(details.now, details.makespan))», on a scale of its own that begins at 0.</p>
				«TableView.of(tables.levels(stocked)).styled("orders").adding("Stock over time")[picture(details, stocked.get(it))]»
			«ENDIF»
			«IF !changes.empty»
				«Fold.of("stock-changes", "Every change of stock", '''
					«TableView.of(tables.movements(changes.take(MOST_LISTED).toList))»
					«IF changes.size > MOST_LISTED»<p class="note">The other «changes.size - MOST_LISTED» are in schedule.xlsx, beside this page.</p>«ENDIF»
				''', false)»
			«ENDIF»
			«IF !components.rows.empty»
				<h3>What each «details.traits.lotWord» still needs</h3>
				«TableView.of(first(components)).styled("orders").showing(10)»
				«IF components.rows.size > MOST_LISTED»<p class="note">These are the first «MOST_LISTED» of «components.rows.size».</p>«ENDIF»
			«ENDIF»
		''')
	}

	def private static Table first(Table table) {
		new Table(table.headings, table.wordColumns, table.rows.take(MOST_LISTED).toList)
	}

	def private static CharSequence picture(ScheduleDetails details, int material) {
		'''<svg class="stock" viewBox="0 0 «StockLine.WIDTH» «StockLine.HEIGHT»" preserveAspectRatio="none" aria-hidden="true"><path d="«StockLine.of(details, material)»"/></svg>'''
	}
}
