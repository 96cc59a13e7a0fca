export const causes = {
  none: 'The deaths are not given by cause, so “{{name}}” cannot be chosen. Add a column headed “cause” to the table of deaths. If the whole table is of this cause, say so with --deaths-from.',
  unknown: 'There is no cause “{{name}}”. Choose one of: {{causes}}.',
  mergeUnder: 'No age band after the first starts at {{age}}. Merge the bands under one of: {{ages}}.',
  noWomen: 'No women died of “{{cause}}”, so the results are for men alone.',
  noMen: 'No men died of “{{cause}}”, so the results are for women alone.',
  emptyBands:
    'Some young age bands have no deaths from “{{cause}}” in any area. Merging the bands under {{age}} (--merge-under {{age}}) makes the fit quicker and steadier.',
};
