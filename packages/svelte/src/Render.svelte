<svelte:options runes preserveWhitespace={false} />

<script>
const { of } = $props()
</script>

{@render of()}
