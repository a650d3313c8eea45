package org.jobshop.dsl.generator.html

import java.util.LinkedHashMap
import java.util.Map
import java.util.function.IntFunction
import java.util.regex.Pattern
import org.jobshop.dsl.generator.results.Table

import static extension org.jobshop.dsl.generator.html.Markup.escaped

/**
 * Every table of a report: a template takes {@code TableView.of(table)} as it is. If it is long, tables.js lets the reader sort,
 * filter and search it, going by its text alone.
 */
package class TableView {
	/** The rows that a browser reads as the page loads. */
	static val int FIRST_READ = 25
	static val int MOST_IN_FILTER = 1_000
	static val int LONGEST_IN_FILTER = 60
	static val Pattern TIME = Pattern.compile("\\d\\d:\\d\\d|^(about )?[-\\d.]+ (s|min|h)$")

	val Table table
	val Map<String, IntFunction<CharSequence>> added = new LinkedHashMap
	var String style = ""
	var CharSequence title = ""
	var int shown = FIRST_READ
	var IntFunction<String> rowStyle = [""]
	var IntFunction<String> anchor = [""]
	var (int, int)=>String cellAttributes = [row, column|""]

	private new(Table table) {
		this.table = table
	}

	def static TableView of(Table table) {
		new TableView(table)
	}

	/** For a page without script. */
	def static CharSequence plain(Table table) {
		of(table).part("", 0, table.rows.size)
	}

	/** The table's class. On a phone, each row of a wide table becomes a card, unless it is a {@code matrix}. */
	def TableView styled(String name) {
		style = name
		this
	}

	/** Markup above the headings, which every printed page repeats. */
	def TableView titled(CharSequence markup) {
		title = markup
		this
	}

	/** How many rows show until the reader asks for more. */
	def TableView showing(int rows) {
		shown = rows
		this
	}

	/** Each row's class. Rows that are {@code late} or {@code running} stand out, and can be shown alone. */
	def TableView marking(IntFunction<String> classOfRow) {
		rowStyle = classOfRow
		this
	}

	/** Makes each row's first cell a link to this id. */
	def TableView linking(IntFunction<String> idOfRow) {
		anchor = idOfRow
		this
	}

	/** More attributes for the cell of a row and a column, each after a space. */
	def TableView dressing((int, int)=>String attributes) {
		cellAttributes = attributes
		this
	}

	/** A column of markup after those of text. It is neither searched nor sorted. */
	def TableView adding(String heading, IntFunction<CharSequence> markupOfRow) {
		added.put(heading, markupOfRow)
		this
	}

	override String toString() {
		val int rows = table.rows.size
		'''
			<div class="table" data-count="«rows»" data-shown="«shown»" data-marks="«marks»"><div class="scroll">
			«part(style, 0, Math.min(rows, FIRST_READ))»
			«IF rows > FIRST_READ»«Fold.later(part(style + " rest", FIRST_READ, rows))»«ENDIF»
			</div></div>
		'''
	}

	/** Those that some rows have, but not all. */
	def private String marks() {
		val styles = (0 ..< table.rows.size).map[rowStyle.apply(it)].toSet
		#["late", "running"].filter[styles.size > 1 && styles.contains(it)].join(" ")
	}

	/** Whether it holds a few names that repeat, such as customers, and so is worth a filter. */
	def private boolean sortsIntoGroups(int column) {
		if (table.isFigure(column)) {
			return false
		}
		val cells = table.rows.map[get(column)]
		val texts = cells.toSet
		texts.size > 1 && texts.size <= Math.min(MOST_IN_FILTER, cells.size * 2 / 3) &&
			cells.filter[!empty].size > texts.filter[!empty].size &&
			texts.forall[length <= LONGEST_IN_FILTER && !TIME.matcher(it).find]
	}

	def private CharSequence part(String classes, int from, int to) '''
		<table«classOf(classes.strip)»>
		<thead>«IF title.length > 0»<tr><td class="title" colspan="«table.headings.size + added.size»">«title»</td></tr>«ENDIF»
		<tr>«FOR column : 0 ..< table.headings.size»<th«figure(column)»«IF from == 0 && sortsIntoGroups(column)» data-filter«ENDIF»>«table.headings.get(column).escaped»</th>«ENDFOR»«FOR heading : added.keySet»<th class="wide">«heading»</th>«ENDFOR»</tr></thead>
		«FOR row : from ..< to»
			<tr«classOf(rowStyle.apply(row))»>«FOR column : 0 ..< table.headings.size»«cell(row, column)»«ENDFOR»«FOR markup : added.values»<td class="wide">«markup.apply(row)»</td>«ENDFOR»</tr>
		«ENDFOR»
		</table>
	'''

	def private String cell(int row, int column) {
		val String text = table.rows.get(row).get(column).escaped
		val String id = if (column == 0) anchor.apply(row) else ""
		"<td" + figure(column) + cellAttributes.apply(row, column) + ">" +
			(if (id.empty) text else '<a href="#' + id + '">' + text + "</a>") + "</td>"
	}

	def private String figure(int column) {
		classOf(if (table.isFigure(column)) "n" else "")
	}

	def private static String classOf(String names) {
		if (names.empty) "" else ' class="' + names + '"'
	}
}
