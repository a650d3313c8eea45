package org.jobshop.dsl.generator.html

import org.jobshop.dsl.generator.chart.GanttLayout
import org.jobshop.dsl.generator.results.Figures
import org.jobshop.dsl.generator.results.MixResults
import org.jobshop.dsl.generator.results.MixSentences
import org.jobshop.dsl.generator.results.MixTables
import org.jobshop.engine.lp.LpFormat
import org.jobshop.engine.mix.Mix

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The methods side by side, the chosen mix with its schedule, and the LP model. */
package class MixSection {
	static val int MOST_MODEL_LETTERS = 20_000

	def static Section of(MixResults results) {
		new Section("mix", "Product mix", body(results))
	}

	def private static CharSequence body(MixResults results) '''
		«IF results.chosen.present»
			«chosen(results.chosen.get)»
		«ENDIF»
		<h3>The methods side by side</h3>
		<p class="note">The mix chooses its own quantities, for the hours that open orders and begun work leave. An LP counts each machine’s hours but not the
		waiting between steps, so each method’s mix is scheduled to see whether it fits. A part cap keeps each part’s hours within the horizon.
		Derating shrinks a mix until its schedule fits. The best mix chooses quantities and schedule together.</p>
		«IF !results.mixes.empty»
			«TableView.of(MixTables.methods(results.mixes))»
		«ENDIF»
		«FOR failure : results.failures»
			<div class="caution"><p>«MixSentences.failure(failure).escaped»</p></div>
		«ENDFOR»
		«FOR mix : results.mixes.filter[results.chosen.get !== it]»
			«other(mix)»
		«ENDFOR»
		«IF results.model.present»
			«val model = LpFormat.write(results.model.get)»
			<h3>LP model</h3>
			«IF model.length <= MOST_MODEL_LETTERS»
				<pre>«model.escaped»</pre>
			«ENDIF»
			<p class="note">For other solvers, the plain LP is in <a href="mix.lp">mix.lp</a> and <a href="mix.mps">mix.mps</a>.</p>
		«ENDIF»
	'''

	def private static CharSequence chosen(Mix mix) '''
		«heading(mix)»
		«val schedule = mix.solution.schedule»
		«IF !schedule.placements.empty && schedule.placements.size <= ReportPage.MOST_DRAWN»
			<figure>
			«GanttSvg.inline(new GanttLayout(schedule).byMachine)»
			</figure>
		«ENDIF»
		«tables(mix)»
	'''

	def private static CharSequence other(Mix mix) '''
		«heading(mix)»
		«IF mix.path.present»
			<p>«MixSentences.caps(mix, mix.path.get).escaped»</p>
			<div class="plots">
			«FOR plot : CapPlots.of(mix, mix.path.get)»
				«PlotSvg.figure(plot)»
			«ENDFOR»
			</div>
		«ENDIF»
		<details><summary>Quantities and hours«IF mix.path.present», and the breakpoints«ENDIF»</summary>
		«tables(mix)»
		«IF mix.path.present»
			«TableView.of(MixTables.breakpoints(mix, mix.path.get))»
		«ENDIF»
		</details>
	'''

	def private static CharSequence heading(Mix mix) '''
		<h3>«MixSentences.methodName(mix.method).toFirstUpper»: «MixSentences.goalWord(mix.goal)» «Figures.rounded(mix.value)»
		«IF mix.fits»<span class="tag good">fits</span>«ELSE»<span class="tag bad">does not fit</span>«ENDIF»</h3>
		<p>«MixSentences.mix(mix).escaped» «MixSentences.prices(mix).join(" ").escaped»</p>
	'''

	def private static CharSequence tables(Mix mix) '''
		«TableView.of(MixTables.quantities(mix))»
		«val lots = MixTables.lots(mix)»
		«IF lots.present»
			«TableView.of(lots.get)»
		«ENDIF»
		«TableView.of(MixTables.limits(mix))»
		«val materials = MixTables.materials(mix)»
		«IF materials.present»
			«TableView.of(materials.get)»
		«ENDIF»
	'''
}
