/** The independent sort/merge of UP-8054, which {@code // EXEC SORT} runs. */
package univac.sortmerge.independent;
