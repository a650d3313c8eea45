package org.jobshop.dsl.generator.html

import org.jobshop.dsl.generator.study.Chapter
import org.jobshop.dsl.generator.study.Study
import org.jobshop.dsl.generator.study.StudyFile
import org.jobshop.engine.model.Words

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/** The study's page: the findings first, then what each rests on. It has no script and loads nothing. */
class StudyPage {
	def static String html(Study study) {
		Markup.finished('''
			«StudyFile.OPENING»
			<head>
			<meta charset="utf-8">
			<meta name="viewport" content="width=device-width, initial-scale=1">
			<title>«Study.TITLE.escaped»</title>
			<style>
			«Styles.PAGE»
			«Styles.CHARTS»
			«PlotSvg.STYLE»
			</style>
			</head>
			<body>
			<h1>«Study.TITLE.escaped»</h1>
			<section id="answer">
			<ul>
			«FOR chapter : study.chapters»
				<li><a href="#«Words.of(chapter.topic)»">«chapter.title.escaped»</a>. «chapter.finding.escaped»</li>
			«ENDFOR»
			</ul>
			<p class="note">«study.conditions.escaped»</p>
			</section>
			«FOR chapter : study.chapters»
				«section(chapter)»
			«ENDFOR»
			<footer>
			<p>Lindsey (1964), <cite>Control Limits for Optimum Job Shop Scheduling</cite>, PhD dissertation, University of Oklahoma.</p>
			</footer>
			</body>
			</html>
		''')
	}

	def private static CharSequence section(Chapter chapter) '''
		<section id="«Words.of(chapter.topic)»">
		<h2>«chapter.title.escaped»</h2>
		<p>«chapter.finding.escaped»</p>
		<div class="plots">
		«FOR plot : chapter.plots»
			«PlotSvg.figure(plot)»
		«ENDFOR»
		</div>
		«FOR exhibit : chapter.exhibits»
			<p class="note">«exhibit.note.escaped»</p>
			<div class="scroll">
			«TableView.plain(exhibit.table)»
			</div>
		«ENDFOR»
		</section>
	'''
}
