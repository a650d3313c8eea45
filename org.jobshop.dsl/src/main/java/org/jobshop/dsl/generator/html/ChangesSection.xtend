package org.jobshop.dsl.generator.html

import java.util.List
import org.jobshop.dsl.generator.results.ChangeWords
import org.jobshop.dsl.generator.results.ChangedLists
import org.jobshop.dsl.generator.results.Changes
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.OrderRow
import org.jobshop.dsl.generator.results.ShopTraits
import org.jobshop.dsl.generator.results.Table

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** What has changed since the published plan. */
package class ChangesSection {
	static val int MOST_ROWS = 1_000
	static val int MOST_UNFOLDED = 10

	def static Section of(Changes changes, ShopTraits traits) {
		val reordered = changes.lists.reordered
		val List<String> toPrint = reordered.map[anchor].filter[traits.real && !empty].toList
		new Section("changes", "Changes", '''
			«ofOrdersAndSteps(changes, traits)»
			«IF !reordered.empty»
				<p><b>Work lists to print again:</b> «links(reordered, traits)».«IF !toPrint.empty» «WorkListsSection.printButton("Print these lists", toPrint)»«ENDIF»</p>
			«ENDIF»
			«IF !changes.lists.retimed.empty»
				<p class="note">Only times have changed for «links(changes.lists.retimed, traits)».</p>
			«ENDIF»
		''')
	}

	/** Nobody works to it, so it has no work lists to print. */
	def static Section ofWhatIf(Changes changes, ShopTraits traits) {
		new Section("changes", "Changes", ofOrdersAndSteps(changes, traits))
	}

	def private static CharSequence ofOrdersAndSteps(Changes changes, ShopTraits traits) '''
		«val words = new ChangeWords(changes)»
		«val orders = words.orders»
		«val added = words.added»
		«val gone = words.gone»
		«val int moved = changes.moved.steps.size»
		<p>«words.summary.escaped»</p>
		«IF !orders.rows.empty»
			«Fold.of("changed-orders", '''«Figures.count(orders.rows.size, traits.lotWord)» whose ship day or lateness has changed''', table(orders, "orders prose", orders.rows.size, words.changedLots), true)»
		«ENDIF»
		«IF !added.rows.empty»
			«Fold.of("new-orders", Figures.count(added.rows.size, "new " + traits.lotWord), table(added, "orders", added.rows.size, words.addedLots), true)»
		«ENDIF»
		«IF !gone.empty»
			«Fold.of("gone-orders", Figures.count(gone.size, traits.lotWord) + " gone", '''<p>«gone.take(MOST_ROWS).join(", ").escaped»«IF gone.size > MOST_ROWS» and more«ENDIF»</p>''', gone.size <= MOST_UNFOLDED)»
		«ENDIF»
		«IF moved > 0»
			«Fold.of("moved-steps", Figures.count(moved, "moved step"), table(words.steps(MOST_ROWS), "orders", moved, #[]), false)»
		«ENDIF»
	'''

	/** Where its rows are of lots, the late ones are marked. */
	def private static CharSequence table(Table table, String style, int all, List<OrderRow> lots) '''
		«val rows = table.rows.take(MOST_ROWS).toList»
		«TableView.of(new Table(table.headings, table.wordColumns, rows)).styled(style).showing(MOST_UNFOLDED).marking[if (lots.empty) "" else OrdersSection.mark(lots.get(it))]»
		«IF rows.size < all»<p class="note">The other «all - rows.size» are in the JSON.</p>«ENDIF»
	'''

	def private static CharSequence links(List<ChangedLists.Owner> owners, ShopTraits traits) {
		'''«FOR it : owners SEPARATOR ", "»«IF anchor.empty»«name.escaped» (now empty)«ELSEIF traits.real»<a href="#«anchor»">«name.escaped»</a>«ELSE»«name.escaped»«ENDIF»«ENDFOR»'''
	}
}
