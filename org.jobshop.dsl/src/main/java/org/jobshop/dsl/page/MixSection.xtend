package org.jobshop.dsl.page

import org.jobshop.dsl.drawing.GanttLayout
import org.jobshop.dsl.results.Figures
import org.jobshop.dsl.results.MixResults
import org.jobshop.dsl.results.MixSentences
import org.jobshop.dsl.results.MixTables
import org.jobshop.engine.lp.LpFormat
import org.jobshop.engine.mix.Mix

import static extension org.jobshop.dsl.page.Markup.escaped

/** Each method's mix with its schedule, and the LP model. */
package class MixSection {
	static val int MOST_MODEL_LETTERS = 20_000

	def static CharSequence of(MixResults results) '''
		<section id="mix">
		<h2>Product mix</h2>
		<p class="note">The mix chooses its own quantities, for an otherwise empty shop. An LP counts each machine’s hours but not the
		waiting between steps, so its mix is scheduled to see whether it fits. A part cap also keeps each part’s hours within the horizon.</p>
		«FOR mix : results.mixes»
			«method(mix)»
		«ENDFOR»
		«IF results.failure.present»
			<div class="caution"><p>«results.sentences.lastOrNull.escaped»</p></div>
		«ENDIF»
		«IF results.model.present»
			«val model = LpFormat.write(results.model.get)»
			<h3>LP model</h3>
			«IF model.length <= MOST_MODEL_LETTERS»
				<pre>«model.escaped»</pre>
			«ENDIF»
			<p class="note">For other solvers, the plain LP is in <a href="mix.lp">mix.lp</a> and <a href="mix.mps">mix.mps</a>.</p>
		«ENDIF»
		</section>
	'''

	def private static CharSequence method(Mix mix) '''
		<h3>«MixSentences.methodName(mix.method).toFirstUpper»: «MixSentences.goalWord(mix.goal)» «Figures.rounded(mix.value)»
		«IF mix.fits»<span class="tag good">fits</span>«ELSE»<span class="tag bad">does not fit</span>«ENDIF»</h3>
		<p>«MixSentences.mix(mix).escaped»</p>
		«ReportPage.table(MixTables.quantities(mix))»
		«val lots = MixTables.lots(mix)»
		«IF lots.present»
			«ReportPage.table(lots.get)»
		«ENDIF»
		«val schedule = mix.solution.schedule»
		«IF !schedule.placements.empty && schedule.placements.size <= ReportPage.MOST_DRAWN»
			<figure>
			«GanttSvg.inline(new GanttLayout(schedule).byMachine)»
			</figure>
		«ENDIF»
		«ReportPage.table(MixTables.limits(mix))»
	'''
}
